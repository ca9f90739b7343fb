using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Reports;

/// <summary>Builds one HTML file that needs nothing else. All text that it is given is escaped.</summary>
internal sealed class Page(string title, string subtitle)
{
    private const int MostRows = 5000;

    /// <summary>The default encoder escapes angle brackets, so a name cannot end a script element.</summary>
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly StringBuilder body = new();
    private readonly List<string> sections = [];

    public static string Version => typeof(Page).Assembly.GetName().Version!.ToString(3);

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Data(object value) =>
        $"<script type=\"application/json\">{JsonSerializer.Serialize(value, Json)}</script>";

    public Page Section(string heading)
    {
        sections.Add(heading);
        return Html($"<h2 id=\"s{sections.Count}\">{Escape(heading)}</h2>");
    }

    public Page Html(string markup)
    {
        body.Append(markup).Append('\n');
        return this;
    }

    public Page Paragraphs(params IEnumerable<string> texts) =>
        Html(string.Concat(texts.Select(text => $"<p>{Escape(text)}</p>")));

    public Page Charts(params IEnumerable<Chart> charts) =>
        Html(
            $"<div class=\"charts\">{string.Concat(charts.Where(chart => chart.Series.Any(series => series.Points.Length > 0)).Select(chart => $"<figure data-chart>{Data(chart)}</figure>"))}</div>"
        );

    public Page Values(IEnumerable<ResultValue> values) =>
        Html(
            $"<dl>{string.Concat(values.Where(value => value.Column.Heading.Length > 0 && value.Column.Text(value.Value).Length > 0)
            .Select(value => $"<div><dt>{Escape(value.Column.Heading)}</dt><dd>{Escape(value.Column.Text(value.Value))}</dd></div>"))}</dl>"
        );

    public Page Table(ResultTable table)
    {
        int[] shown =
        [
            .. Enumerable
                .Range(0, table.Columns.Count)
                .Where(i =>
                    table.Columns[i].Heading.Length > 0
                    && table.Rows.Any(row => table.Columns[i].Text(row[i]).Length > 0)
                ),
        ];
        string Kind(int i) => table.Columns[i].Format is null ? "" : " class=\"number\"";
        string Row(object?[] row) =>
            $"<tr>{string.Concat(shown.Select(i => $"<td{Kind(i)}>{Escape(table.Columns[i].Text(row[i]))}</td>"))}</tr>\n";
        return shown.Length == 0
            ? this
            : Html(
                    $"<div class=\"scroll\" tabindex=\"0\"><table>{(table.Caption is { } caption ? $"<caption>{Escape(caption)}</caption>" : "")}<thead><tr>"
                        + string.Concat(
                            shown.Select(i =>
                                $"<th scope=\"col\"{Kind(i)}><button type=\"button\">{Escape(table.Columns[i].Heading.Replace("ft2", "ft²", StringComparison.Ordinal).Replace("(m2)", "(m²)", StringComparison.Ordinal))}</button></th>"
                            )
                        )
                        + $"</tr></thead><tbody>\n{string.Concat(table.Rows.Take(MostRows).Select(Row))}</tbody></table></div>"
                )
                .Paragraphs(
                    table.Rows.Count > MostRows
                        ? [$"The first {MostRows} of {table.Rows.Count} rows are shown; CSV output has them all."]
                        : []
                );
    }

    public Page Results(Results results) =>
        results
            .Tables.Aggregate(
                Values(results.Values.Where(value => value.Column.Name != "scenario")).Charts(results.Charts),
                (page, table) => page.Table(table)
            )
            .Paragraphs(results.Notes);

    public override string ToString() =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>{Asset("page.css")}</style>
            </head>
            <body>
            <header><p>{Escape(subtitle)}</p><h1>{Escape(title)}</h1><nav>{string.Concat(
                sections.Select((heading, i) => $"<a href=\"#s{i + 1}\">{Escape(heading)}</a>")
            )}</nav></header>
            <main>
            {body}</main>
            <footer>RoadNoiseModel {Version}. FHWA has made no finding that this model is consistent with TNM.</footer>
            <script>
            "use strict";
            {Asset("chart.js")}{Asset("table.js")}{Asset("plan.js")}</script>
            </body>
            </html>

            """;

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
