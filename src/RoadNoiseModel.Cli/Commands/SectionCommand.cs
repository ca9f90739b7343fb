using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

internal static class SectionCommand
{
    private static readonly Measure Distance = Measure.Height with
    {
        What = "a distance",
        Low = 0.01,
        High = 1e5,
        Range = "from 0.01 m to 100 km",
    };

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("PROFILE")
        {
            Description = "A table with the columns x_m,z_m,efr,wall_m; the source is at x = 0",
        };
        Option<double> source = Flags.Parsed("--source-height", "H", "Metres above the ground", text =>
            Metres(text, Measure.Height)
        );
        Option<(double X, double Height)> receiver = Flags.Parsed(
            "--receiver",
            "X,H",
            "Metres from the source, and metres above the ground",
            ReadReceiver
        );
        source.Required = receiver.Required = true;
        var command = new Command(
            "section",
            "Give the level re free field in each band for one cross-section, in still, lossless air.\nExample: roadnoise section wall.csv --source-height 0.1 --receiver 30,1.5"
        )
        {
            file,
            source,
            receiver,
        };
        var output = new OutputFlags(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            CrossSection section = CrossSectionFile.Read(path);
            (double x, double height) = parsed.GetValue(receiver);
            Spectrum gain =
                x <= section.Points[^1].X
                    ? section.Gain(parsed.GetValue(source), x, height)
                    : throw new InputException(
                        path,
                        $"the profile ends at x_m = {section.Points[^1].X}, before the receiver at {x}"
                    );
            ResultTable table = new TableOf<int>("bands", Enumerable.Range(0, Bands.Count))
                .Number("band_hz", "Band (Hz)", "0", band => Bands.Centres[band])
                .Level("level_db", "Level re free field (dB)", band => gain[band])
                .Build();
            return output.Write(new Results { Tables = { table } }, parsed, terminal, [path]);
        });
        return command;
    }

    private static double Metres(string text, Measure measure) => Flags.Value(text, measure, UnitSystem.Metric);

    private static (double X, double Height) ReadReceiver(string text) =>
        text.Split(',') is [string x, string height]
            ? (Metres(x, Distance), Metres(height, Measure.Height))
            : throw new UsageException($"'{text}' is not a distance and a height, such as 30,1.5");
}
