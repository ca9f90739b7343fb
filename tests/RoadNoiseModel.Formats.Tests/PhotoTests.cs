using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Formats.Tests.PhotoSketch;
using static RoadNoiseModel.Formats.Tests.TiffSketch;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>Aerial photographs of a few pixels, whose pictures are worked out by hand.</summary>
public sealed class PhotoTests : IDisposable
{
    private const string World = "10\n0\n0\n-10\n105\n215\n";

    private static readonly Georeference Metres = Georeference.Local(Quantities.Length.FromMetres(1));
    private static readonly Box Whole = View(100, 200, 120, 220);
    private static readonly byte[] Four = [200, 0, 0, 0, 200, 0, 0, 0, 200, 40, 40, 40];
    private static readonly Pixel Red = Colour(200, 0, 0);
    private static readonly Pixel Green = Colour(0, 200, 0);
    private static readonly Pixel Blue = Colour(0, 0, 200);
    private static readonly Pixel Dark = Colour(40, 40, 40);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_view_is_north_up_and_white_beyond_the_photograph()
    {
        PhotoCanvas canvas = Open(Tiff(2, 2, 3, Four)).Draw(View(90, 190, 120, 220), pixels: 3);

        Assert.Equal([White, Red, Green, White, Blue, Dark, White, White, White], canvas.Pixels());
    }

    [Fact]
    public void Enlarging_is_bilinear_and_stops_at_twice_the_size()
    {
        PhotoCanvas canvas = Open(Tiff(2, 1, 1, 0, 200)).Draw(View(100, 210, 120, 220), pixels: 2000);

        Assert.Equal([0, 50, 150, 200, 0, 50, 150, 200], canvas.Pixels().Select(pixel => (int)pixel.Red));
    }

    [Theory]
    [InlineData(3, new[] { 45, 120, 60 })]
    [InlineData(4, new[] { 30, 70, 160, 40 })]
    public void Reducing_averages_by_area(int pixels, int[] means)
    {
        AerialPhoto photo = Open(Tiff(6, 1, 1, 0, 90, 60, 180, 120, 0));

        PhotoCanvas canvas = photo.Draw(View(100, 210, 160, 220), pixels);

        Assert.Equal(means, canvas.Pixels().Select(pixel => (int)pixel.Red));
    }

    [Theory]
    [InlineData("p.png", "p.pgw", World)]
    [InlineData("p.png", "p.pngw", "10,0\r\n0,0\r\n0,0\r\n-10,0\r\n105,0\r\n215,0\r\n\r\n")]
    [InlineData("P.PNG", "p.Wld", "  1e1\n  0\n  -0\n  -1.0E+001\n  105\n  215")]
    public void A_world_file_places_the_middle_of_the_first_pixel(string image, string world, string text)
    {
        folder.Write(world, text);

        AerialPhoto photo = Open(image, Png(2, 2, Four));

        Assert.Equal([Red, Green, Blue, Dark], photo.Draw(Whole, pixels: 2).Pixels());
        Assert.Equal([folder[image], folder[world]], photo.Files, StringComparer.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_world_file_may_turn_the_image()
    {
        // Columns run south and rows run west, from the north-east pixel.
        folder.Write("p.pgw", "0\n-10\n-10\n0\n115\n215\n");

        Assert.Equal([Blue, Red, Dark, Green], Open("p.png", Png(2, 2, Four)).Draw(Whole, pixels: 2).Pixels());
    }

    [Fact]
    public void A_view_beside_a_slanting_photograph_is_not_covered()
    {
        // A diamond with its corners 20 m from (0, 0).
        folder.Write("p.pgw", "10\n-10\n-10\n-10\n0\n10\n");
        var mosaic = new PhotoMosaic([Open("p.png", Png(2, 2, Four))]);

        Assert.True(mosaic.Covers(View(9, 9, 19, 19)));
        Assert.False(mosaic.Covers(View(11, 11, 19, 19)));
        Assert.Null(mosaic.Jpeg(View(11, 11, 19, 19), 100, CancellationToken.None));
    }

    [Fact]
    public void With_no_system_the_coordinates_are_in_the_unit_of_the_site()
    {
        File.WriteAllBytes(folder["p.tif"], Tiff(2, 2, 3, Four).Bytes());

        var photo = AerialPhoto.Open(folder["p.tif"], Georeference.Local(Quantities.Length.FromFeet(1)));

        Assert.Equal([Red, Green, Blue, Dark], photo.Draw(View(30.48, 60.96, 36.576, 67.056), pixels: 2).Pixels());
    }

    [Fact]
    public void Later_photographs_lie_over_earlier_ones_except_where_they_have_no_data()
    {
        AerialPhoto upper = Open(Tiff(2, 2, 3, 0, 0, 0, 0, 9, 0, 0, 0, 0, 7, 7, 7).Text(GdalNoData, "0"), "upper.tif");

        var mosaic = new PhotoMosaic([Open(Tiff(2, 2, 3, Four)), upper]);

        Assert.Equal([Red, Colour(0, 9, 0), Blue, Colour(7, 7, 7)], mosaic.Draw(Whole, 2, default)!.Pixels());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(7)]
    public void Tiles_meet_without_a_seam(int pixels)
    {
        TiffSketch Tile(int west) => Tiff(2, 2, 1, 40, 40, 40, 40).Doubles(Tiepoint, 0, 0, 0, west, 220, 0);

        var mosaic = new PhotoMosaic([Open(Tile(100), "west.tif"), Open(Tile(120), "east.tif")]);

        Assert.Equal([Dark], mosaic.Draw(View(100, 200, 140, 220), pixels, default)!.Pixels().Distinct());
    }

    [Theory]
    [InlineData(new byte[] { 255, 0, 255, 255 }, true)]
    [InlineData(new byte[] { 180, 0, 90, 140 }, false)]
    public void A_fourth_band_is_opacity_only_if_it_is_mostly_full(byte[] fourth, bool isOpacity)
    {
        byte[] numbers = [.. Four.Chunk(3).Zip(fourth, (colour, last) => colour.Append(last)).SelectMany(all => all)];

        AerialPhoto photo = Open(Tiff(2, 2, 4, numbers).Shorts(ExtraSamples, 2));

        Assert.Equal([Red, isOpacity ? White : Green, Blue, Dark], photo.Draw(Whole, pixels: 2).Pixels());
    }

    [Theory]
    [InlineData(255)]
    [InlineData(2047)]
    [InlineData(65535)]
    public void Sixteen_bits_are_scaled_by_those_that_are_used(int white)
    {
        ushort[] numbers = [.. Four.Select(level => (ushort)Math.Round(level * white / 255.0))];

        AerialPhoto photo = Open(Tiff(2, 2, 3).Shorts(Bits, 16).Cells(numbers));

        Assert.Equal([Red, Green, Blue, Dark], photo.Draw(Whole, pixels: 2).Pixels());
    }

    [Fact]
    public void A_second_view_does_not_read_the_file_again()
    {
        var mosaic = new PhotoMosaic([Open(Tiff(2, 2, 3, Four))]);
        mosaic.Draw(View(100, 210, 110, 220), 1, default);
        File.Delete(folder["p.tif"]);

        Assert.Equal([Red, Green, Blue, Dark], mosaic.Draw(Whole, 2, default)!.Pixels());
    }

    [Fact]
    public void A_photograph_too_large_to_keep_is_still_sharp_in_a_small_window()
    {
        byte[] numbers = [.. Enumerable.Range(0, 100 * 100).Select(at => (byte)((at % 100) + (at / 100)))];
        AerialPhoto photo = Open(Tiff(100, 100, 1, numbers));
        var cache = new PatchCache(photoCount: 1, mostCells: 700);

        PhotoPatch coarse = cache.Get(photo, photo.Header.Whole, pixelsInCell: 1, default);
        PhotoPatch fine = cache.Get(photo, new PixelWindow(60, 30, 70, 40), pixelsInCell: 1, default);

        Assert.All([coarse, fine], patch => Assert.InRange(patch.Cells.Count, 100, 700));
        Assert.Equal(61.5 + 33.5, coarse.MeanAround(new Vec2(62, 34), new Vec2(4, 4)).X, 0.001);
        Assert.Equal(63 + 37, fine.MeanAround(new Vec2(63.5, 37.5), new Vec2(1, 1)).X, 0.001);
    }

    [Fact]
    public void The_result_is_a_baseline_jpeg_that_reads_back()
    {
        byte[] jpeg = SoundJpeg();
        folder.Write("p.jgw", "1\n0\n0\n-1\n0.5\n63.5\n");

        PhotoCanvas canvas = Open("p.jpg", jpeg).Draw(View(0, 0, 64, 64), pixels: 64);

        // The marker of a baseline frame, its length, and then 8 bits and 64 by 64 pixels.
        Assert.Contains("FFC000110800400040", Convert.ToHexString(jpeg), StringComparison.Ordinal);
        AssertNear(Red, canvas[8, 8], levels: 3);
        AssertNear(Blue, canvas[8, 56], levels: 3);
    }

    [Theory]
    [InlineData("p.sid", "msid", "a MrSID image")]
    [InlineData("p.ecw", "e\u0002", "an ECW image")]
    [InlineData("p.tif", "\0\0\0\fjP  ", "a JPEG 2000 image")]
    [InlineData("p.webp", "RIFF....WEBP", "convert it with GDAL: gdal_translate")]
    [InlineData("p.asc", "ncols 2\nnrows 2\n", "import elevation from \"p.asc\"")]
    [InlineData("p.tfw", World, "name the image itself")]
    [InlineData("p.zip", "PK\u0003\u0004", "unpack it first")]
    [InlineData("p.tif", "", "empty")]
    public void Another_kind_of_file_is_refused_with_advice(string name, string content, string advice) =>
        AssertRefused(advice, () => AerialPhoto.Open(folder.Write(name, content), Metres));

    [Fact]
    public void Elevations_are_no_photograph() =>
        AssertRefused("import elevation from \"p.tif\"", () => Open(new TiffSketch()));

    [Theory]
    [InlineData(null, "no world file (.pgw)")]
    [InlineData("1\n0\n0\n-1\n5\n", "six numbers")]
    [InlineData("0\n0\n0\n0\n5\n5\n", "impossible")]
    [InlineData("1\n0\n0\n-1\nNaN\n5\n", "impossible")]
    [InlineData("0.000005\n0\n0\n-0.000005\n-83\n40\n", "if its coordinates are degrees")]
    public void An_image_needs_a_sound_place(string? world, string problem)
    {
        folder.Write(world is null ? "p.tfw" : "p.pgw", world ?? World);

        AssertRefused(problem, () => Open("p.png", Png(2, 2, Four)));
    }

    [Fact]
    public void A_site_with_no_system_takes_a_projected_photograph_as_it_stands_and_refuses_one_in_degrees()
    {
        folder.Write("p.prj", Crs.FromEpsg(26917).Wkt);
        AerialPhoto photo = Open(Tiff(2, 2, 3, Four));
        Assert.Contains("the site has no coordinate system", Assert.Single(photo.Warnings), StringComparison.Ordinal);
        Assert.Equal([Red, Green, Blue, Dark], photo.Draw(Whole, pixels: 2).Pixels());

        folder.Write("p.prj", Crs.Wgs84.Wkt);
        AssertRefused("crs EPSG:3735", () => Open(Tiff(2, 2, 3, Four)));
    }

    [Fact]
    public void A_size_past_a_limit_is_refused_from_the_header()
    {
        byte[] jpeg = SoundJpeg();
        int frame = jpeg.AsSpan().IndexOf([(byte)0xFF, (byte)0xC0]);
        jpeg[frame + 5] = jpeg[frame + 7] = 0xF0;

        AssertRefused("limit of 500,000,000", () => Open("p.jpg", jpeg));
        jpeg[frame + 1] = 0xC2;
        AssertRefused("limit of 50,000,000", () => Open("p.jpg", jpeg));
        AssertRefused("limit of 500,000,000", () => Open("p.png", Png(30_000, 30_000, Four)));
        AssertRefused("limit of 25,000,000", () => Open("p.png", Png(6000, 6000, Four, isInterlaced: true)));
        AssertRefused("limit of 50,000,000", () => Open(Tiff(9000, 9000, 3, Four).Shorts(Compression, 5)));
    }

    [Theory]
    [InlineData("p.jpg")]
    [InlineData("p.png")]
    public void A_file_that_is_cut_short_is_refused_when_it_is_drawn(string name)
    {
        folder.Write("p.wld", World);
        byte[] noise = new byte[64 * 64 * 3];
        new Random(1).NextBytes(noise);
        AerialPhoto photo = Open(name, (name == "p.jpg" ? SoundJpeg() : Png(64, 64, noise))[..^40]);

        Assert.Equal(folder[name], Assert.Throws<InputException>(() => photo.Draw(Whole, pixels: 2)).Place);
    }

    [Fact]
    public void Drawing_can_be_cancelled()
    {
        var mosaic = new PhotoMosaic([Open(Tiff(2, 2, 3, Four))]);

        Assert.Throws<OperationCanceledException>(() => mosaic.Jpeg(Whole, 2, new CancellationToken(canceled: true)));
    }

    /// <summary>ROADNOISE_FUZZ_ROUNDS asks for a longer search.</summary>
    [Theory]
    [InlineData("p.tif")]
    [InlineData("p.png")]
    [InlineData("p.jpg")]
    [InlineData("p.wld")]
    public void Damage_gives_a_picture_or_a_message(string damagedName)
    {
        string? asked = Environment.GetEnvironmentVariable("ROADNOISE_FUZZ_ROUNDS");
        int rounds = int.TryParse(asked, out int number) ? number : 200;
        File.WriteAllBytes(folder["p.jpg"], SoundJpeg());
        File.WriteAllBytes(folder["p.png"], Png(2, 2, Four));
        File.WriteAllBytes(folder["p.tif"], Tiff(2, 2, 4, [.. Four, 1, 2, 3, 4]).Shorts(ExtraSamples, 2).Bytes());
        folder.Write("p.wld", "1.0e1\n0.25\n0.25\n-1.0e1\n105\n215\n");
        byte[] sound = File.ReadAllBytes(folder[damagedName]);
        bool isText = damagedName == "p.wld";
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            byte[] bytes = [.. sound];
            for (int change = random.Next(3); change >= 0; change--)
            {
                bytes[random.Next(bytes.Length)] = isText ? "0199e-.,\n"u8[random.Next(9)] : (byte)random.Next(256);
            }

            File.WriteAllBytes(folder[damagedName], seed % 10 == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
            Exception? fault = Record.Exception(() =>
                new PhotoMosaic([AerialPhoto.Open(folder[isText ? "p.png" : damagedName], Metres)]).Jpeg(
                    Whole,
                    9,
                    default
                )
            );

            Assert.True(fault is null or InputException, $"seed {seed}: {fault}");
        }
    }

    private static void AssertRefused(string problem, Func<AerialPhoto> open) =>
        Assert.Contains(problem, Assert.Throws<InputException>(open).Problem, StringComparison.Ordinal);

    /// <summary>The four colours, in 64 by 64 pixels.</summary>
    private byte[] SoundJpeg()
    {
        IEnumerable<byte> numbers =
            from row in Enumerable.Range(0, 32)
            from column in Enumerable.Range(0, 32)
            from level in Four.Chunk(3).ElementAt((row / 16 * 2) + (column / 16))
            select level;
        AerialPhoto photo = Open(Tiff(32, 32, 3, [.. numbers]), "source.tif");
        return new PhotoMosaic([photo]).Jpeg(View(100, -100, 420, 220), 64, CancellationToken.None)!;
    }

    private AerialPhoto Open(TiffSketch sketch, string name = "p.tif") => Open(name, sketch.Bytes());

    private AerialPhoto Open(string name, byte[] content)
    {
        File.WriteAllBytes(folder[name], content);
        return AerialPhoto.Open(folder[name], Metres);
    }
}
