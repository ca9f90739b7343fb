using System.Globalization;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>GeoTIFF with one band, north up.</summary>
internal static class GeoTiffFile
{
    private const TiffTag Scale = (TiffTag)33550,
        TiePoint = (TiffTag)33922,
        Keys = (TiffTag)34735,
        Texts = (TiffTag)34737,
        NoData = (TiffTag)42113;
    private const short ModelKey = 1024,
        RasterKey = 1025,
        GeographicKey = 2048,
        ProjectedKey = 3072,
        CitationKey = 3073,
        UserDefined = short.MaxValue;

    /// <summary>How a system without a code is stored, as Esri and GDAL do.</summary>
    private const string WktCitation = "ESRI PE String = ";

    static GeoTiffFile() => Tiff.SetErrorHandler(new Quiet());

    public static Raster Read(string path) => Library.Call(path, "GeoTIFF", () =>
        {
            using Tiff tiff = Tiff.ClientOpen(path, "r", new MemoryStream(InputFile.ReadBytes(path)), new TiffStream())
                ?? throw new InputException(path, "this is not a TIFF file");
            byte[] Bytes(TiffTag tag) => tiff.GetField(tag)?[^1].GetBytes() ?? [];
            double[] scale = MemoryMarshal.Cast<byte, double>(Bytes(Scale)).ToArray(),
                tie = MemoryMarshal.Cast<byte, double>(Bytes(TiePoint)).ToArray();
            if (scale is not [> 0, > 0, ..] || tie.Length != 6 || Whole(tiff, TiffTag.SAMPLESPERPIXEL) != 1)
            {
                throw new InputException(
                    path,
                    "elevations need a GeoTIFF with one band, placed on the map and not rotated"
                );
            }

            short[][] keys = [.. MemoryMarshal.Cast<byte, short>(Bytes(Keys)).ToArray().Chunk(4).Skip(1)];
            int? Key(short id) =>
                keys.FirstOrDefault(key => key[0] == id)?[3] is short value and not UserDefined ? (ushort)value : null;
            string texts = System.Text.Encoding.UTF8.GetString(Bytes(Texts));
            float missing = float.TryParse(
                System.Text.Encoding.ASCII.GetString(Bytes(NoData)).Trim('\0'),
                CultureInfo.InvariantCulture,
                out float stated
            )
                ? stated
                : float.NaN;

            // The tie point is a cell's corner, unless the raster is of points.
            double half = Key(RasterKey) == 2 ? 0 : 0.5;
            var first = new Vec2(tie[3] + ((half - tie[0]) * scale[0]), tie[4] - ((half - tie[1]) * scale[1]));
            return new Raster(
                path,
                new Grid(
                    first,
                    new Vec2(scale[0], -scale[1]),
                    Whole(tiff, TiffTag.IMAGEWIDTH),
                    Values(tiff, missing, path)
                ),
                () =>
                    (Key(ModelKey) == 2 ? Key(GeographicKey) : Key(ProjectedKey)) is int code ? Crs.FromEpsg(code, path)
                    : texts.Contains(WktCitation, StringComparison.Ordinal) ? Crs.FromWkt(texts, path)
                    : Crs.Beside(path)
            );
        });

    public static byte[] Write(Lattice grid, IEnumerable<float[]> rows, Crs? crs)
    {
        using var stream = new MemoryStream();
        using (Tiff tiff = Tiff.ClientOpen("map", "w", stream, new TiffStream()))
        {
            TiffFieldInfo[] tags =
            [
                .. new[]
                {
                    (Scale, TiffType.DOUBLE),
                    (TiePoint, TiffType.DOUBLE),
                    (Keys, TiffType.SHORT),
                    (Texts, TiffType.ASCII),
                    (NoData, TiffType.ASCII),
                }.Select(tag => new TiffFieldInfo(
                    tag.Item1,
                    -1,
                    -1,
                    tag.Item2,
                    FieldBit.Custom,
                    true,
                    tag.Item2 != TiffType.ASCII,
                    $"{tag.Item1}"
                )),
            ];
            tiff.MergeFieldInfo(tags, tags.Length);
            tiff.SetField(TiffTag.IMAGEWIDTH, grid.Columns);
            tiff.SetField(TiffTag.IMAGELENGTH, grid.Rows);
            tiff.SetField(TiffTag.BITSPERSAMPLE, 32);
            tiff.SetField(TiffTag.SAMPLESPERPIXEL, 1);
            tiff.SetField(TiffTag.SAMPLEFORMAT, SampleFormat.IEEEFP);
            tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISBLACK);
            tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
            tiff.SetField(TiffTag.COMPRESSION, Compression.ADOBE_DEFLATE);
            tiff.SetField(TiffTag.ROWSPERSTRIP, 16);
            tiff.SetField(Scale, 3, new[] { grid.Cell, grid.Cell, 0 });
            tiff.SetField(TiePoint, 6, new[] { 0, 0, 0, grid.Centre(-0.5, -0.5).X, grid.Centre(-0.5, -0.5).Y, 0 });
            tiff.SetField(NoData, AsciiGridFile.NoData.ToString(CultureInfo.InvariantCulture));
            if (crs is not null)
            {
                string citation = $"{WktCitation}{crs.Wkt}|";
                short[] keys = crs.Code is < UserDefined and int code
                    ? [1, 1, 0, 3, ModelKey, 0, 1, 1, RasterKey, 0, 1, 1, ProjectedKey, 0, 1, (short)code]
                    :
                    [
                        1,
                        1,
                        0,
                        3,
                        ModelKey,
                        0,
                        1,
                        UserDefined,
                        RasterKey,
                        0,
                        1,
                        1,
                        CitationKey,
                        unchecked((short)Texts),
                        (short)citation.Length,
                        0,
                    ];
                tiff.SetField(Keys, keys.Length, keys);
                tiff.SetField(Texts, citation);
            }

            foreach ((int row, float[] values) in rows.Index())
            {
                float[] line = Array.ConvertAll(values, value =>
                    float.IsNaN(value) ? AsciiGridFile.NoData : MathF.Round(value, 2)
                );
                tiff.WriteScanline(MemoryMarshal.AsBytes(line.AsSpan()).ToArray(), row);
            }
        }

        return stream.ToArray();
    }

    private static int Whole(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0;

    /// <summary>A strip is read as a tile as wide as the image.</summary>
    private static float[] Values(Tiff tiff, float missing, string path)
    {
        (int columns, int rows, int size) = (
            Whole(tiff, TiffTag.IMAGEWIDTH),
            Whole(tiff, TiffTag.IMAGELENGTH),
            Whole(tiff, TiffTag.BITSPERSAMPLE) / 8
        );
        float[] values = Raster.Cells(columns, rows, path);
        (int wide, int high) = tiff.IsTiled()
            ? (Whole(tiff, TiffTag.TILEWIDTH), Whole(tiff, TiffTag.TILELENGTH))
            : (columns, (int)Math.Min((uint)Whole(tiff, TiffTag.ROWSPERSTRIP), (uint)rows));
        byte[] block = new byte[Raster.Cells(wide, high, path).Length * size];
        Func<int, double> sample = ((SampleFormat)Whole(tiff, TiffTag.SAMPLEFORMAT), size) switch
        {
            (SampleFormat.IEEEFP, 4) => at => BitConverter.ToSingle(block, at),
            (SampleFormat.IEEEFP, 8) => at => BitConverter.ToDouble(block, at),
            (SampleFormat.INT, 2) => at => BitConverter.ToInt16(block, at),
            (SampleFormat.INT or SampleFormat.UINT, 4) => at => BitConverter.ToInt32(block, at),
            (SampleFormat.UINT, 2) => at => BitConverter.ToUInt16(block, at),
            (SampleFormat.UINT, 1) => at => block[at],
            _ => throw new InputException(
                path,
                "its kind of number is not supported; save it as 32-bit floating point"
            ),
        };
        for (int top = 0, index = 0; top < rows; top += high)
        {
            for (int left = 0; left < columns; left += wide, index++)
            {
                if (
                    (
                        tiff.IsTiled()
                            ? tiff.ReadEncodedTile(index, block, 0, -1)
                            : tiff.ReadEncodedStrip(index, block, 0, -1)
                    ) < 0
                )
                {
                    throw new InputException(
                        path,
                        "its cells cannot be decoded; if it is not damaged, save it with Deflate or LZW compression"
                    );
                }

                for (int i = 0; i < wide * Math.Min(high, rows - top); i++)
                {
                    if (left + (i % wide) < columns)
                    {
                        values[((top + (i / wide)) * columns) + left + (i % wide)] =
                            (float)sample(i * size) is var value && (value == missing || value < -1e30)
                                ? float.NaN
                                : value;
                    }
                }
            }
        }

        return values;
    }

    /// <summary>The library would print its remarks; its results tell of any failure.</summary>
    private sealed class Quiet : TiffErrorHandler
    {
        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
