using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = folder.Write("out.csv", "old");
        Assert.Throws<InputException>(() => OutputFile.WriteText(path, inputs: [], FailHalfWay));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));

        static void FailHalfWay(TextWriter writer)
        {
            writer.Write("half");
            throw new IOException("No space left on device");
        }
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        string input = folder.Write("sub/site.rnm", "kept");
        Assert.Throws<InputException>(() =>
            OutputFile.WriteText(folder["sub/../sub/site.rnm"], [input], writer => writer.Write("lost"))
        );
        Assert.Equal("kept", File.ReadAllText(input));
    }

    [Fact]
    public void Files_that_belong_together_are_all_written_or_none()
    {
        PendingFile[] files = [new(folder["a.txt"], [1]), new(folder["missing/b.txt"], [2])];
        Assert.Throws<InputException>(() => OutputFile.WriteAll(files, inputs: []));
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_file_is_hashed_by_SHA_256()
    {
        // The one-block example of FIPS 180.
        const string Expected = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        Assert.Equal(Expected, InputFile.Hash(folder.Write("abc.txt", "abc")));
    }

    [Fact]
    public void A_tile_comes_back_unless_it_is_damaged_or_of_other_inputs()
    {
        float[] levels = [61.5f, float.NaN, 48.25f];
        var store = new TileStore(folder.Path, "aaaa");
        OutputFile.MakeFolder(store.Folder);
        store.Write(7, levels);
        Assert.Equal(levels, store.Read(7));
        Assert.Null(store.Read(8));

        var other = new TileStore(folder.Path, "bbbb");
        Assert.True(other.IsOutdated);
        Assert.Null(other.Read(7));

        File.AppendAllText(Assert.Single(Directory.GetFiles(store.Folder)), "damage");
        Assert.Null(store.Read(7));
    }

    [Fact]
    public void Names_stay_text_in_CSV_and_numbers_stay_numbers()
    {
        var table = new ResultTable(
            "t",
            [new Column("name", ""), new Column("level", "", "0.00")],
            [
                ["=1+2", -3.0],
                ["a, \"b\"", -0.001],
                ["c", double.NegativeInfinity],
            ]
        );
        using var text = new StringWriter { NewLine = "\n" };
        CsvTable.Write(table, text);
        Assert.Equal("name,level\n'=1+2,-3.00\n\"a, \"\"b\"\"\",0.00\nc,\n", text.ToString());
    }

    public void Dispose() => folder.Dispose();
}
