using System.Diagnostics;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Formats.Tests.PhotoSketch;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>
/// One photograph in Ohio's State Plane feet, which GDAL writes and reprojects in many ways. It has four quarters of
/// plain colours, and a bright mark that must land where it belongs.
/// </summary>
public sealed class GdalPhotoTests : IDisposable
{
    private const int Columns = 403;
    private const int Rows = 301;
    private const double West = 1_800_000;
    private const double North = 720_000;
    private const double Foot = 0.3048;

    /// <summary>The mark's middle, in pixels of a foot from the north-west corner. It is 8 pixels wide.</summary>
    private const int MarkColumn = 151;
    private const int MarkRow = 45;

    /// <summary>Of 255, for the rounding of JPEG's conversion of colours.</summary>
    private const int ColourLevels = 4;

    private const string Translate = "gdal_translate p.png";
    private const string Warp = "gdalwarp -r bilinear p.png";
    private const string Tiles = "-co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=48";
    private const string Jpeg = "-co COMPRESS=JPEG -co JPEG_QUALITY=95";
    private const string FourBands = "-b 1 -b 2 -b 3 -b 2";
    private const string Wider = "-te 1799900 719600 1800500 720100 -tr 1 1";
    private const string Collar = $"{Warp} w.tif {Wider} -dstalpha";
    private const string Masked = $"{Collar}; gdal_translate w.tif o.tif -b 1 -b 2 -b 3 -mask 4";

    private static readonly Georeference Site = Georeference.In(Crs.FromEpsg(3735));

    private static readonly Pixel[] Quarters =
    [
        Colour(40, 90, 30),
        Colour(150, 40, 30),
        Colour(30, 60, 160),
        Colour(110, 120, 100),
    ];

    private readonly TempFolder folder = new();

    public GdalPhotoTests()
    {
        IEnumerable<byte> numbers =
            from row in Enumerable.Range(0, Rows)
            from column in Enumerable.Range(0, Columns)
            let isMark = Math.Abs(column + 0.5 - MarkColumn) < 4 && Math.Abs(row + 0.5 - MarkRow) < 4
            let pixel = isMark ? Colour(250, 250, 250) : Quarters[(2 * row / Rows * 2) + (2 * column / Columns)]
            from level in new[] { pixel.Red, pixel.Green, pixel.Blue }
            select level;
        File.WriteAllBytes(folder["p.png"], Png(Columns, Rows, [.. numbers]));
        folder.Write("p.pgw", Invariant($"1\n0\n0\n-1\n{West + 0.5}\n{North - 0.5}\n"));
        folder.Write("p.png.aux.xml", "<PAMDataset><SRS>EPSG:3735</SRS></PAMDataset>");
    }

    public void Dispose() => folder.Dispose();

    [ToolTheory("gdal_translate")]
    [InlineData($"{Translate} o.tif")]
    [InlineData($"{Translate} o.tif -co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES {Tiles}")]
    [InlineData($"{Translate} o.tif -co COMPRESS=DEFLATE -co INTERLEAVE=BAND {Tiles}")]
    [InlineData($"{Translate} o.tif -co COMPRESS=ZSTD -co PREDICTOR=2 -co INTERLEAVE=BAND")]
    [InlineData($"{Translate} o.tif -co COMPRESS=PACKBITS -co PHOTOMETRIC=MINISBLACK -mo AREA_OR_POINT=Point")]
    [InlineData($"{Translate} o.tif {Jpeg} -co PHOTOMETRIC=YCBCR {Tiles}")]
    [InlineData($"{Translate} o.tif {Jpeg} -co PHOTOMETRIC=YCBCR")]
    [InlineData($"{Translate} o.tif {Jpeg} -co INTERLEAVE=BAND")]
    [InlineData($"{Translate} o.tif {Jpeg} {FourBands} {Tiles}")]
    [InlineData($"{Translate} o.tif {FourBands} -co PHOTOMETRIC=RGB -co ALPHA=YES")]
    [InlineData($"{Translate} o.tif -of COG -co BLOCKSIZE=64 -co COMPRESS=JPEG -co QUALITY=95 -co RESAMPLING=AVERAGE")]
    [InlineData($"{Translate} o.tif -ot UInt16 -a_nodata 256")]
    [InlineData($"{Translate} o.tif -ot UInt16 -scale 0 255 0 65535 -co ENDIANNESS=BIG -co COMPRESS=LZW")]
    [InlineData($"{Translate} o.tif -ot UInt16 -scale 0 255 0 4095 -co NBITS=12")]
    [InlineData($"{Translate} o.tif -ot Float32 -scale 0 255 0 1")]
    [InlineData($"{Translate} o.tif -co PROFILE=BASELINE -co TFW=YES")]
    [InlineData($"{Translate} o.png -ot UInt16 -scale 0 255 0 2047")]
    [InlineData($"{Translate} o.png {FourBands}")]
    [InlineData($"{Translate} o.jpg -co QUALITY=95 -co WORLDFILE=YES")]
    [InlineData($"{Translate} o.jpg -co QUALITY=95 -co PROGRESSIVE=ON")]
    [InlineData($"{Warp} o.tif -t_srs EPSG:26917 -dstalpha")]
    [InlineData($"{Warp} o.tif -t_srs EPSG:3857 -dstnodata 0")]
    [InlineData($"{Warp} o.tif -t_srs EPSG:4269 -dstalpha -ot UInt16")]
    [InlineData($"{Warp} w.tif -t_srs EPSG:26916 -dstalpha; gdal_translate w.tif o.png")]
    [InlineData($"{Warp} w.tif {Wider} -dstnodata 0; gdal_translate w.tif o.png")]
    [InlineData($"{Collar}; gdal_translate w.tif o.tif -of COG -co BLOCKSIZE=64 -co COMPRESS=JPEG -co QUALITY=95")]
    [InlineData($"{Masked} --config GDAL_TIFF_INTERNAL_MASK YES; gdaladdo -r average o.tif 2 3")]
    [InlineData($"{Masked} --config GDAL_TIFF_INTERNAL_MASK NO")]
    [InlineData($"{Warp} o.tif {Wider} -dstalpha -co SPARSE_OK=YES {Tiles}")]
    public void The_colours_and_the_mark_are_where_they_belong(string commands)
    {
        AerialPhoto photo = Made(commands);

        Assert.Empty(photo.Warnings);
        AssertPicture(photo, Quarters);
    }

    [ToolTheory("gdal_translate")]
    [InlineData("o.tif")]
    [InlineData($"o.tif {Jpeg}")]
    [InlineData("o.png")]
    [InlineData("o.jpg -co QUALITY=95")]
    public void One_band_is_grey(string output) =>
        AssertPicture(
            Made($"{Translate} {output} -b 2"),
            [.. Quarters.Select(colour => Colour(colour.Green, colour.Green, colour.Green))]
        );

    [ToolTheory("gdal_translate")]
    [InlineData("o.tif")]
    [InlineData("o.tif -co NBITS=4")]
    [InlineData("o.png")]
    [InlineData("o.png -co NBITS=4")]
    public void A_palette_gives_the_colours(string output)
    {
        // The red band, over 25, is 2, 6, 1 and 4 in the quarters, and 10 in the mark.
        var palette = new Pixel[11];
        (palette[2], palette[6], palette[1], palette[4]) = (Quarters[0], Quarters[1], Quarters[2], Quarters[3]);
        palette[10] = White;
        IEnumerable<string> entries = palette.Select(one =>
            $"<Entry c1='{one.Red}' c2='{one.Green}' c3='{one.Blue}' c4='255'/>"
        );
        folder.Write(
            "p.vrt",
            $"""
            <VRTDataset rasterXSize='{Columns}' rasterYSize='{Rows}'>
              <GeoTransform>{West}, 1, 0, {North}, 0, -1</GeoTransform>
              <VRTRasterBand dataType='Byte' band='1'>
                <ColorInterp>Palette</ColorInterp><ColorTable>{string.Concat(entries)}</ColorTable>
                <ComplexSource><SourceFilename>p.png</SourceFilename><ScaleRatio>0.04</ScaleRatio></ComplexSource>
              </VRTRasterBand>
            </VRTDataset>
            """
        );

        AssertPicture(Made($"gdal_translate p.vrt {output}"), Quarters);
    }

    /// <summary>GDAL reads the turned image and sets it upright; both must then show the mark in one place.</summary>
    [ToolFact("gdalwarp")]
    public void Rotation_terms_are_read_as_by_gdal()
    {
        folder.Write("p.pgw", Invariant($"0.9\n0.3\n0.2\n-1.1\n{West}\n{North}\n"));
        var around = new Vec2(145, 5);

        Vec2 byGdal = MarkIn(Made($"{Warp} o.tif -tr 0.5 0.5"), around, feetInPixel: 1);
        Vec2 direct = MarkIn(AerialPhoto.Open(folder["p.png"], Site), around, feetInPixel: 1);

        Assert.InRange((byGdal - direct).Length, 0, 0.25);
    }

    [ToolFact("gdaladdo")]
    public void A_distant_view_is_drawn_from_an_overview_and_a_close_one_is_not()
    {
        // The overviews are left as they were, while the image itself is painted over with its blue band.
        AerialPhoto photo = Made(
            $"{Translate} o.tif {Tiles}; gdaladdo -r average o.tif 4; "
                + $"{Translate} w.tif -b 3 -b 3 -b 3; gdalwarp w.tif o.tif"
        );

        Assert.Equal(Quarters[0], ColourAt(photo, new Vec2(50, 100), feetInPixel: 5));
        Assert.Equal(Colour(30, 30, 30), ColourAt(photo, new Vec2(50, 100), feetInPixel: 3));
    }

    [ToolTheory("gdal_translate")]
    [InlineData($"{Translate} o.jp2 -co REVERSIBLE=YES -co QUALITY=100")]
    [InlineData($"{Translate} o.webp -co LOSSLESS=YES")]
    [InlineData($"{Translate} o.tif -co COMPRESS=WEBP -co WEBP_LOSSLESS=YES")]
    [InlineData($"{Translate} o.tif -co BIGTIFF=YES -co ENDIANNESS=BIG")]
    [InlineData($"{Translate} o.tif -gcp 0 0 1800000 720000 -gcp 9 0 1800009 720000 -gcp 0 9 1800000 719991")]
    public void The_command_in_a_refusal_makes_a_file_that_is_read(string commands)
    {
        string problem = Assert.Throws<InputException>(() => Made(commands)).Problem;

        Run(problem[problem.LastIndexOf("gdal", StringComparison.Ordinal)..].Replace("\"", ""));

        AssertPicture(AerialPhoto.Open(folder["o-converted.tif"], Site), Quarters);
    }

    /// <summary>A square of 30 pixels round a place, which is in feet east and south of the corner.</summary>
    private static PhotoCanvas Around(AerialPhoto photo, Vec2 place, double feetInPixel) =>
        photo.Draw(Box.Around(new Vec2(West + place.X, North - place.Y) * Site.Unit, 15 * feetInPixel * Foot), 30);

    private static Pixel ColourAt(AerialPhoto photo, Vec2 place, double feetInPixel) =>
        Around(photo, place, feetInPixel)[15, 15];

    /// <summary>The centre of the light near a place, in feet from that place.</summary>
    private static Vec2 MarkIn(AerialPhoto photo, Vec2 place, double feetInPixel)
    {
        PhotoCanvas canvas = Around(photo, place, feetInPixel);
        Vec2 moment = default;
        double light = 0;
        for (int row = 7; row < 23; row++)
        {
            for (int column = 7; column < 23; column++)
            {
                double excess = Math.Max(0, canvas[column, row].Green - Quarters[0].Green - ColourLevels);
                moment += new Vec2(column - 14.5, row - 14.5) * excess;
                light += excess;
            }
        }

        return moment * (feetInPixel / light);
    }

    /// <summary>The mark must be within a quarter of the picture's pixel, so that half a pixel's slip shows.</summary>
    private static void AssertPicture(AerialPhoto photo, Pixel[] quarters)
    {
        Vec2[] places = [new(50, 100), new(300, 100), new(50, 250), new(370, 270)];
        foreach (double feetInPixel in new[] { 1, 4.5 })
        {
            Assert.All(places.Zip(quarters), pair =>
                AssertNear(pair.Second, ColourAt(photo, pair.First, feetInPixel), ColourLevels)
            );
            Assert.InRange(MarkIn(photo, new Vec2(MarkColumn, MarkRow), feetInPixel).Length, 0, feetInPixel / 4);
            Assert.Equal(White, Around(photo, new Vec2(0, 100), feetInPixel)[5, 15]);
        }
    }

    private AerialPhoto Made(string commands)
    {
        Array.ForEach(commands.Split("; "), Run);
        return AerialPhoto.Open(folder[commands.Split(' ', ';').Last(word => word is ['o', '.', ..])], Site);
    }

    private void Run(string command)
    {
        string[] words = command.Split(' ');
        Tool.Run(new ProcessStartInfo(words[0], words[1..]) { WorkingDirectory = folder.Path });
    }
}
