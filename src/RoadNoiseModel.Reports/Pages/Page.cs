using System.Text;
using static RoadNoiseModel.Reports.Markup;

namespace RoadNoiseModel.Reports;

/// <summary>Writes a document as one HTML file that needs nothing else. All its text is escaped.</summary>
internal sealed class Page
{
    /// <summary>The browser may run and show what the file holds, and fetch nothing.</summary>
    private const string SecurityPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    /// <summary>A later file overrides an earlier one.</summary>
    private static readonly string[] Styles = ["page.css", "table.css", "figure.css", "plan.css", "print.css"];

    /// <summary>They are joined into one script, in which each may use those before it.</summary>
    private static readonly string[] Scripts = ["table.js", "plan-view.js", "plan-labels.js", "plan.js"];

    private readonly Document document;
    private readonly List<string> links = [];
    private int tables;
    private int figures;

    private Page(Document document) => this.document = document;

    public static string Of(Document document) => new Page(document).Whole();

    /// <summary>The caption is markup.</summary>
    public static string FigureHtml(Figure figure, string caption) =>
        $"<figure>{Svg.Of(figure.Drawing)}<figcaption>{caption}</figcaption></figure>";

    private static string Joined(string[] assets) => string.Join('\n', assets.Select(ReadAsset));

    private static string ReadAsset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string Html(Paragraph paragraph) =>
        paragraph.Kind switch
        {
            ParagraphKind.Note => $"<p class=\"note\">{Escape(paragraph.Text)}</p>",
            ParagraphKind.Warning => $"<p class=\"warning\"><strong>Warning:</strong> {Escape(paragraph.Text)}</p>",
            _ => $"<p>{Escape(paragraph.Text)}</p>",
        };

    private static string Html(Fact fact) => $"<div><dt>{Escape(fact.Name)}</dt><dd>{Escape(fact.Text)}</dd></div>";

    private string Whole()
    {
        string body = string.Concat(Sections().Select(Section));
        string paper = document.IsLetterSize ? "letter" : "A4";
        return $$"""
            <!DOCTYPE html>
            <html lang="en-US">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{{SecurityPolicy}}">
            <link rel="icon" href="data:,">
            <title>{{Escape(document.Title)}}</title>
            <style>{{Joined(Styles)}}
            @page { size: {{paper}}; }
            @page wide { size: {{paper}} landscape; }
            </style>
            </head>
            <body class="{{(document.IsReport ? "report" : "results")}}">
            <header><p>{{Escape(document.Subtitle)}}</p><h1>{{Escape(document.Title)}}</h1><nav>{{string.Concat(
                links
            )}}</nav></header>
            <main>
            {{body}}</main>
            <footer>{{Escape(Document.Footer)}}</footer>
            <script>
            "use strict";
            {{Joined(Scripts)}}</script>
            </body>
            </html>

            """;
    }

    private List<List<Part>> Sections()
    {
        List<List<Part>> sections = [];
        foreach (Part part in document.Parts)
        {
            if (sections.Count == 0 || part is SectionHeading { Level: 1 })
            {
                sections.Add([]);
            }

            sections[^1].Add(part);
        }

        return sections;
    }

    /// <summary>One with a wide table is printed on its side.</summary>
    private string Section(List<Part> parts)
    {
        bool isWide = parts.Exists(part => part is DocumentTable { IsWide: true });
        var html = new StringBuilder(isWide ? "<section class=\"wide\">\n" : "<section>\n");
        foreach (Part part in parts)
        {
            html.Append(Html(part)).Append('\n');
        }

        return html.Append("</section>\n").ToString();
    }

    private string Html(Part part) =>
        part switch
        {
            SectionHeading heading => Html(heading),
            Paragraph paragraph => Html(paragraph),
            Facts facts => $"<dl>{string.Concat(facts.Items.Select(Html))}</dl>",
            Figure figure => FigureHtml(figure, Caption("Figure", ++figures, figure.Caption)),
            DocumentTable table => HtmlTable.Of(table, Caption("Table", ++tables, table.Caption))
                + string.Concat(table.Notes.Select(note => Html(new Paragraph(note, ParagraphKind.Note)))),
            _ => $"<div class=\"screen\">{((ScreenPart)part).Make()}</div>",
        };

    /// <summary>A section gets a link at the top of the page.</summary>
    private string Html(SectionHeading heading)
    {
        if (heading.Level > 1)
        {
            return $"<h3>{Escape(heading.Text)}</h3>";
        }

        string id = $"s{links.Count + 1}";
        links.Add($"<a href=\"#{id}\">{Escape(heading.Text)}</a>");
        return $"<h2 id=\"{id}\">{Escape(heading.Text)}</h2>";
    }

    private string Caption(string kind, int number, string text) =>
        document.IsReport ? $"{kind} {number}. {Escape(text)}" : Escape(text);
}
