using System.Buffers.Binary;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Checks the lengths and counts in a .shp file, because the library trusts them and hangs on damaged ones. The names
/// are those of the ESRI Shapefile Technical Description, and positions and sizes are in bytes.
/// </summary>
internal static class ShpRecords
{
    private const int FileHeaderSize = 100;
    private const int FileLengthPosition = 24;

    private const int RecordHeaderSize = 8;
    private const int ContentLengthPosition = 4;

    /// <summary>The headers count lengths in 16-bit words.</summary>
    private const long WordSize = 2;

    private const int IntegerSize = 4;
    private const int PointSize = 16;
    private const int BoxSize = 32;

    // Shape types. With Z they are 10 more, and with M 20 more, and their content starts in the same way.
    private const int PolyLine = 3;
    private const int Polygon = 5;
    private const int MultiPoint = 8;
    private const int TypeVariantStep = 10;

    /// <summary>The number of records, if each lies within the file and has room for its points.</summary>
    public static int Count(byte[] file, string path)
    {
        long fileLength = LengthAt(file, FileLengthPosition);
        int count = 0;
        long record = FileHeaderSize;
        while (record < fileLength)
        {
            if (fileLength > file.Length)
            {
                throw Damaged(path);
            }

            long content = record + RecordHeaderSize;
            long needed = LeastContentLength(file, content);
            long contentLength = LengthAt(file, record + ContentLengthPosition);
            if (contentLength < needed || content + contentLength > fileLength)
            {
                throw Damaged(path);
            }

            count++;
            record = content + contentLength;
        }

        return count;
    }

    /// <summary>The content of a shape with several points is its type, its box, its counts and its lists.</summary>
    private static long LeastContentLength(byte[] file, long content)
    {
        const int TypeAndBoxSize = IntegerSize + BoxSize;
        long shapeType = IntegerAt(file, content) % TypeVariantStep;
        long counts = content + TypeAndBoxSize;
        if (shapeType is PolyLine or Polygon)
        {
            long numParts = IntegerAt(file, counts);
            long numPoints = IntegerAt(file, counts + IntegerSize);
            return TypeAndBoxSize + (2 * IntegerSize) + (numParts * IntegerSize) + (numPoints * PointSize);
        }

        if (shapeType == MultiPoint)
        {
            long numPoints = IntegerAt(file, counts);
            return TypeAndBoxSize + IntegerSize + (numPoints * PointSize);
        }

        // Of any other shape only the type is checked.
        return IntegerSize;
    }

    /// <summary>A length in a header, which is big-endian.</summary>
    private static long LengthAt(byte[] file, long position) =>
        WordSize * BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)position));

    /// <summary>A number in a record's content, which is little-endian.</summary>
    private static long IntegerAt(byte[] file, long position) => BitConverter.ToUInt32(file, (int)position);

    private static InputException Damaged(string path) => new(path, "this shapefile is damaged or cut short");
}
