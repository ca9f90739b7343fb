using System.Xml.Linq;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The elements of WordprocessingML (ECMA-376, part 1, chapter 17), whose children must come in the order given there.
/// They are plain XML, since the Open XML SDK's own classes are slow to start.
/// </summary>
internal static class WordXml
{
    /// <summary>Word measures pages and tables in twips.</summary>
    public const int TwipsPerPoint = 20;

    public static readonly XNamespace Main = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static XElement W(string name, params object?[] content) => new(Main + name, content);

    public static XAttribute Set(string name, object value) => new(Main + name, value);

    /// <summary>An element that holds one value.</summary>
    public static XElement Valued(string name, object value) => W(name, Set("val", value));

    /// <summary>The width of a table, a cell or a cell's margin.</summary>
    public static XElement Width(string name, int twips) => W(name, Set("w", twips), Set("type", "dxa"));

    public static XAttribute Prefix(string prefix, XNamespace space) => new(XNamespace.Xmlns + prefix, space);

    /// <summary>The outermost element of a part of the file.</summary>
    public static XElement Root(string name, params object?[] content) =>
        W(name, Prefix("w", Main), Prefix("r", Links), content);

    /// <summary>A paragraph in one of the styles of styles.xml.</summary>
    public static XElement Styled(string style, params object?[] content) =>
        W("p", W("pPr", Valued("pStyle", style)), content);

    /// <summary>Keeps a paragraph on the page of what follows it.</summary>
    public static XElement KeptWithNext(this XElement paragraph, bool when = true)
    {
        if (when)
        {
            paragraph.Element(Main + "pPr")!.Element(Main + "pStyle")!.AddAfterSelf(W("keepNext"));
        }

        return paragraph;
    }

    /// <summary>Adds a property that comes after those the paragraph has.</summary>
    public static XElement With(this XElement paragraph, XElement property)
    {
        paragraph.Element(Main + "pPr")!.Add(property);
        return paragraph;
    }

    /// <summary>Text, which may be a user's.</summary>
    public static XElement Run(string text, XElement? properties = null)
    {
        XElement run = W("r", properties);
        foreach ((int index, string line) in OfficeText.Legal(text).Split('\n').Index())
        {
            run.Add(index > 0 ? W("br") : null, W("t", KeepSpaces(), line));
        }

        return run;
    }

    public static XElement StrongRun(string text) => Run(text, W("rPr", Valued("rStyle", "Strong")));

    /// <summary>A field, with what it shows until Word works it out again. Its code is never a user's text.</summary>
    public static XElement[] Field(string code, string shown) => [.. FieldStart(code), Run(shown), FieldEnd()];

    public static XElement[] FieldStart(string code) =>
        [FieldMark("begin"), W("r", W("instrText", KeepSpaces(), $" {code} ")), FieldMark("separate")];

    public static XElement FieldEnd() => FieldMark("end");

    /// <summary>"#1d2530" as Word has it.</summary>
    public static string Hex(string color) => color.TrimStart('#').ToUpperInvariant();

    private static XElement FieldMark(string kind) => W("r", W("fldChar", Set("fldCharType", kind)));

    private static XAttribute KeepSpaces() => new(XNamespace.Xml + "space", "preserve");
}
