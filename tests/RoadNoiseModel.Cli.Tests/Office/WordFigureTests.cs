using DocumentFormat.OpenXml;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Reports;
using A = DocumentFormat.OpenXml.Drawing;
using Placing = DocumentFormat.OpenXml.Drawing.Wordprocessing;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>Lengths in the file are in English Metric Units, of which a point has 12,700.</summary>
public class WordFigureTests
{
    private const int Point = 12_700;

    [Fact]
    public void Figures_are_described_and_share_one_copy_of_a_photograph()
    {
        using var file = OfficeFile.Word(WordDocument.Of(SampleDocument.Study()));
        string?[] ids =
        [
            .. file
                .Body.Descendants()
                .Where(element => element.LocalName is "docPr" or "cNvPr")
                .Select(element => element.GetAttribute("id", "").Value),
        ];

        Assert.Equal(
            "A road with 80 homes beside it.",
            file.Body.Descendants<Placing.DocProperties>().First().Description
        );
        Assert.Equal(ids.Distinct(), ids);
        string photo = file.Main.GetIdOfPart(Assert.Single(file.Main.ImageParts));
        Assert.Equal([photo, photo], file.Body.Descendants<A.Blip>().Select(blip => blip.Embed!.Value));
    }

    [Fact]
    public void Every_shape_has_a_size_and_lies_within_its_figure()
    {
        using var file = OfficeFile.Word(WordDocument.Of(SampleDocument.Study()));

        Assert.Equal(3, file.Body.Descendants<Placing.Inline>().Count());
        foreach (Placing.Inline figure in file.Body.Descendants<Placing.Inline>())
        {
            foreach (A.Transform2D place in figure.Descendants<A.Transform2D>())
            {
                Assert.InRange(place.Offset!.X!.Value, 0, figure.Extent!.Cx! - place.Extents!.Cx!);
                Assert.InRange(place.Offset.Y!.Value, 0, figure.Extent.Cy! - place.Extents.Cy!);
                Assert.True(place.Extents.Cx! > 0 && place.Extents.Cy! > 0);
            }
        }
    }

    [Fact]
    public void Rings_share_a_path_and_keep_their_paint()
    {
        Paint paint = Paint.Pen("#0b5c94", 2, new Dashes(6, 3)) with { Fill = "#e8590c", FillOpacity = 0.4 };
        Vec2[][] rings =
        [
            [new(10, 20), new(90, 20), new(10, 80)],
            [new(20, 30), new(40, 30), new(20, 50.5)],
        ];
        using OfficeFile file = Drawn(new Outline(rings, paint));
        A.Path path = Assert.Single(file.Body.Descendants<A.Path>());
        A.DashStop dash = Assert.Single(file.Body.Descendants<A.DashStop>());
        A.Transform2D place = file.Body.Descendants<A.Transform2D>().Last();

        Assert.Equal([10 * Point, 20 * Point, 80 * Point, 60 * Point], Numbers(place));
        Assert.Equal((8000, 6000), (path.Width!.Value, path.Height!.Value));
        Assert.Equal(
            ["0 0", "8000 0", "0 6000", "1000 1000", "3000 1000", "1000 3050"],
            path.Descendants<A.Point>().Select(point => $"{point.X} {point.Y}")
        );
        Assert.Equal(2, path.Elements<A.CloseShapePath>().Count());
        Assert.Equal(40_000, Assert.Single(file.Body.Descendants<A.Alpha>()).Val!.Value);
        Assert.Equal((300_000, 150_000), (dash.DashLength!.Value, dash.SpaceLength!.Value));
    }

    // "00" at 10 points is 11.12 long, and its box is 22.788: 1.15 times that, and an em.
    [Theory]
    [InlineData("Start", 50, "left", 50)]
    [InlineData("Middle", 50, "center", 38.606)]
    [InlineData("End", 50, "right", 27.212)]
    [InlineData("Start", 88, "right", 76.332)]
    [InlineData("Middle", 6, "left", 0.44)]
    public void A_label_keeps_its_place_with_room_to_spare(string anchor, double x, string side, double left)
    {
        using OfficeFile file = Drawn(new Label("00", new(x, 50), 10) { Anchor = Enum.Parse<Anchor>(anchor) });
        long[] box = Numbers(file.Body.Descendants<A.Transform2D>().Last());
        OpenXmlElement alignment = file.Body.Descendants().Single(element => element.LocalName == "jc");

        Assert.Equal(side, alignment.GetAttributes()[0].Value);
        Assert.Equal(left * Point, box[0], tolerance: 1.0);
        Assert.Equal((50 - 9.05) * Point, box[1], tolerance: 1.0);
        Assert.Equal(22.788 * Point, box[2], tolerance: 1.0);
    }

    private static long[] Numbers(A.Transform2D place) =>
        [place.Offset!.X!, place.Offset.Y!, place.Extents!.Cx!, place.Extents.Cy!];

    private static OfficeFile Drawn(Shape shape)
    {
        var drawing = new Drawing(100, 100, "");
        drawing.Add(shape);
        var document = new Document("", "");
        document.Add(new Figure("", drawing));
        return OfficeFile.Word(WordDocument.Of(document));
    }
}
