using System.Text;
using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>Writes a <see cref="Document"/> as a .docx file.</summary>
internal static class WordDocument
{
    /// <summary>That of Word 2013 and later. With less, Word opens the file in "Compatibility Mode".</summary>
    private const int CompatibilityMode = 15;

    public static byte[] Of(Document document)
    {
        var drawings = new WordDrawings();
        XElement body = new WordBody(document, drawings).Build();

        using var stream = new MemoryStream();
        using (var file = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document))
        {
            // Each part is given its id, since the library's own are random.
            MainDocumentPart main = file.AddMainDocumentPart();
            file.ChangeIdOfPart(main, "document");
            Fill(main, Root("document", WordDrawings.Prefixes(), body));
            Fill(file.AddNewPart<CoreFilePropertiesPart>("properties"), Properties(document));
            Fill(main.AddNewPart<StyleDefinitionsPart>("styles"), Styles());
            Fill(main.AddNewPart<DocumentSettingsPart>("settings"), Settings());
            AddHeadersAndFooters(main, document, body);
            foreach ((int index, byte[] jpeg) in drawings.Photos.Index())
            {
                using var photo = new MemoryStream(jpeg);
                main.AddImagePart(ImagePartType.Jpeg, WordDrawings.PhotoId(index)).FeedData(photo);
            }
        }

        return stream.ToArray();
    }

    private static void AddHeadersAndFooters(MainDocumentPart main, Document document, XElement body)
    {
        XElement header = Root("hdr", Styled("Header", Run(OfficeText.OneLine(document.Title))));
        Fill(main.AddNewPart<HeaderPart>(WordPage.HeaderId), header);

        HashSet<string> used = [.. body.Descendants(Main + "footerReference").Select(IdOf)];
        foreach (WordPage page in new[] { WordPage.Upright(document), WordPage.Sideways(document) })
        {
            foreach (string id in new[] { page.FooterId, page.FirstFooterId }.Where(used.Contains))
            {
                Fill(main.AddNewPart<FooterPart>(id), page.Footer());
            }
        }

        static string IdOf(XElement reference) => reference.Attribute(Links + "id")!.Value;
    }

    private static XElement Styles()
    {
        using Stream stream = typeof(WordDocument).Assembly.GetManifestResourceStream("word-styles.xml")!;
        using var reader = XmlReader.Create(stream, new() { IgnoreComments = true, IgnoreWhitespace = true });
        return XElement.Load(reader);
    }

    private static XElement Settings()
    {
        XElement mode = W(
            "compatSetting",
            Set("name", "compatibilityMode"),
            Set("uri", "http://schemas.microsoft.com/office/word"),
            Set("val", CompatibilityMode)
        );
        return Root("settings", W("compat", mode));
    }

    private static XElement Properties(Document document)
    {
        XNamespace core = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
        XNamespace terms = "http://purl.org/dc/elements/1.1/";
        return new XElement(
            core + "coreProperties",
            Prefix("cp", core),
            Prefix("dc", terms),
            new XElement(terms + "title", OfficeText.OneLine(document.Title)),
            new XElement(terms + "subject", OfficeText.OneLine(document.Subtitle)),
            new XElement(terms + "language", "en-US")
        );
    }

    private static void Fill(OpenXmlPart part, XElement content)
    {
        using Stream stream = part.GetStream(FileMode.Create);
        using var writer = XmlWriter.Create(stream, new() { Encoding = new UTF8Encoding(false) });
        writer.WriteStartDocument(standalone: true);
        content.WriteTo(writer);
    }
}
