using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads a block of rows such as <c>500 Hz 88.3</c>.</summary>
internal sealed class BandTable
{
    private readonly Dictionary<int, double> values = [];
    private readonly Dictionary<int, TextSpan> places = [];

    /// <summary>The value at each nominal band centre, in hertz, that is given.</summary>
    public static Dictionary<int, double> Read(Arguments arguments)
    {
        var table = new BandTable();
        arguments.Block().OnRow(table.ReadRow).Read();
        if (table.values.Count == 0 && !arguments.HasFailed)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.HeadSpan,
                    $"'{arguments.Schema.Keyword}' has no bands",
                    "write a frequency and a value on each line"
                )
            );
        }

        return table.values;
    }

    private void ReadRow(Arguments row)
    {
        double? frequency = row.Value("FREQUENCY");
        TextSpan place = row.Last;
        if (frequency is null || row.Value("VALUE") is not double value)
        {
            row.Abandon();
            return;
        }

        int hertz = (int)Math.Round(frequency.Value);
        if (!Bands.Centres.Contains(hertz))
        {
            string centres = $"the centers are {string.Join(", ", Bands.Centers)} Hz";
            row.Report(StatementErrors.Expected(place, "the center of a one-third-octave band", centres));
        }
        else if (places.TryAdd(hertz, place))
        {
            values.Add(hertz, value);
        }
        else
        {
            row.Report(StatementErrors.Repeated(place, "this band", places[hertz]));
        }
    }
}
