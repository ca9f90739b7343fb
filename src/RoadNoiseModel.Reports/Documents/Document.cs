namespace RoadNoiseModel.Reports;

/// <summary>A report in no file format. A page, a Word document and a workbook are all written from one.</summary>
/// <param name="Title">The project's name.</param>
/// <param name="Subtitle">The kind of study, which stands above the title.</param>
internal sealed record Document(string Title, string Subtitle)
{
    public static string Version => typeof(Document).Assembly.GetName().Version!.ToString(fieldCount: 3);

    /// <summary>What stands at the foot of every page.</summary>
    public static string Footer =>
        $"RoadNoiseModel {Version}. FHWA has made no finding that this model is consistent with TNM.";

    /// <summary>Its content, from top to bottom.</summary>
    public List<Part> Parts { get; } = [];

    /// <summary>Whether it is laid out for US Letter paper, and not for A4.</summary>
    public bool IsLetterSize { get; init; } = true;

    /// <summary>
    /// Whether its tables and figures have numbers, and its tables stand whole however long they are.
    /// </summary>
    public bool IsReport { get; init; } = true;

    public void Add(params IEnumerable<Part> parts) => Parts.AddRange(parts);

    public void Section(string heading) => Add(new SectionHeading(heading, Level: 1));

    public void Subsection(string heading) => Add(new SectionHeading(heading, Level: 2));

    public void Paragraphs(params IEnumerable<string> texts) => Add(texts.Select(text => new Paragraph(text)));

    public void Notes(params IEnumerable<string> texts) =>
        Add(texts.Select(text => new Paragraph(text, ParagraphKind.Note)));

    public void Warnings(IEnumerable<string> texts) =>
        Add(texts.Select(text => new Paragraph(text, ParagraphKind.Warning)));
}

/// <summary>One piece of a <see cref="Document"/>. All its text is plain, and may be a user's.</summary>
internal abstract record Part;

/// <summary>Level 1 begins a section, and level 2 a part of one.</summary>
internal sealed record SectionHeading(string Text, int Level) : Part;

internal enum ParagraphKind
{
    Body,

    /// <summary>Small print under a table or a figure.</summary>
    Note,

    /// <summary>It casts doubt on a result. A writer puts "Warning:" before it.</summary>
    Warning,
}

internal sealed record Paragraph(string Text, ParagraphKind Kind = ParagraphKind.Body) : Part;

internal sealed record Fact(string Name, string Text);

/// <summary>A short list of named values.</summary>
internal sealed record Facts(IReadOnlyList<Fact> Items) : Part;

/// <summary>A drawing with a caption, to which a writer adds its number.</summary>
internal sealed record Figure(string Caption, Drawing Drawing) : Part;

/// <summary>Markup that answers the mouse, and so is on a screen alone. Its maker escapes the text in it.</summary>
/// <param name="Make">Called only for a page, since the markup is large.</param>
internal sealed record ScreenPart(Func<string> Make) : Part;
