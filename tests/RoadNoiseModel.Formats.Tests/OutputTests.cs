using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Tests;

public class OutputTests
{
    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new TempFolder();
        string path = folder.Write("out.csv", "old");
        Assert.Throws<InputException>(() => OutputFile.WriteText(path, [], writer =>
            {
                writer.Write("half");
                throw new IOException("No space left on device");
            }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        using var folder = new TempFolder();
        string input = folder.Write("sub/site.rnm", "kept");
        Assert.Throws<InputException>(() =>
            OutputFile.WriteText(folder["sub/../sub/site.rnm"], [input], writer => writer.Write("lost"))
        );
        Assert.Equal("kept", File.ReadAllText(input));
    }

    [Fact]
    public void Names_stay_text_in_CSV_and_numbers_stay_numbers()
    {
        (string Name, double Level)[] rows = [("=1+2", -3), ("a, \"b\"", -0.001), ("c", double.NegativeInfinity)];
        ResultTable table = new TableOf<(string Name, double Level)>("t", rows)
            .Text("name", "", row => row.Name)
            .Level("level", "", row => row.Level)
            .Build();
        using var text = new StringWriter { NewLine = "\n" };
        CsvTable.Write(table, text);
        Assert.Equal("name,level\n'=1+2,-3.00\n\"a, \"\"b\"\"\",0.00\nc,\n", text.ToString());
    }
}
