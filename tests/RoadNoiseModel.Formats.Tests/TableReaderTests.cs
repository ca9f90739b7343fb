using System.Text;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Tests;

public class TableReaderTests
{
    [Theory]
    [InlineData("site,level_db\nCafé,61.5\n", "utf-8")]
    [InlineData("\uFEFFsite,level_db\r\nCafé,61.5\r\n", "utf-8")]
    [InlineData("\uFEFFsite\tlevel_db\r\nCafé\t61.5", "utf-16")]
    [InlineData("site,level_db\rCafé,61.5", "utf-16BE")]
    [InlineData("sep=;\nSite;Level (dB)\nCafé;61,5\n", "iso-8859-1")]
    [InlineData("Survey, May, all sites\n\n SITE , LEVEL_DB ,\n,,\n\"Café\", 61.5 ,\n\n", "utf-8")]
    public void Reads_files_as_people_save_them(string text, string encoding)
    {
        InputTable table = Read(text, encoding);
        InputRow row = Assert.Single(table.Rows);
        Assert.Equal("Café", table.Text(row, table.Require("site")));
        Assert.Equal(61.5, table.Number(row, table.Require("level_db")));
    }

    [Theory]
    [InlineData("site,level_db\n\nA,loud", "(3)", "not a number")]
    [InlineData("site,level_db\nA,NaN", "(2)", "not a number")]
    [InlineData("site,level_db\nA,61,5", "(2)", "more cells")]
    [InlineData("site;level_db\nA;1,234", "(2)", "decimals or thousands")]
    [InlineData("site,levl_db\nA,61", "(1)", "did you mean 'levl_db'")]
    [InlineData("site,level_db,Level dB\nA,61,62", "(1)", "twice")]
    [InlineData("\n", ".csv", "empty")]
    public void Names_the_place_and_the_cause(string text, string place, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => FirstLevel(text));
        Assert.EndsWith(place, error.Place, StringComparison.Ordinal);
        Assert.Contains(cause, error.Problem, StringComparison.Ordinal);
    }

    private static double FirstLevel(string text)
    {
        InputTable table = Read(text, "utf-8");
        return table.Number(table.Rows[0], table.Require("level_db"));
    }

    private static InputTable Read(string text, string encoding)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["t.csv"], Encoding.GetEncoding(encoding).GetBytes(text));
        return TableReader.Read(folder["t.csv"], "site", "level_db");
    }
}
