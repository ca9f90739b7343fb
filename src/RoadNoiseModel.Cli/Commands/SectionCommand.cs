using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

/// <summary><c>roadnoise section</c>.</summary>
internal sealed class SectionCommand
{
    private static readonly Measure Distance = new("a distance", Dimension.Length, 0.01, 1e5, "from 0.01 m to 100 km");

    private readonly Command command = new(
        "section",
        "Give the level re free field in each band for one cross-section, in lossless air.\n"
            + "Example: roadnoise section wall.csv --source-height 0.1 --receiver 30,1.5"
    );

    private readonly Argument<string> file = new("PROFILE")
    {
        Description = "A table with the columns x_m,z_m,efr,wall_m; the source is at x = 0",
    };

    private readonly Option<double> sourceHeight = Flags.Parsed(
        "--source-height",
        "H",
        "Meters above the ground",
        text => Metres(text, Measure.Height)
    );

    private readonly Option<ReceiverPlace> receiver = Flags.Parsed(
        "--receiver",
        "X,H",
        "Meters from the source, and meters above the ground",
        ReadReceiver
    );

    private readonly Option<double> logGradient = Flags.Parsed(
        "--log-gradient",
        "B",
        "The speed of sound rises by B ln(1 + z / 0.1 m), in m/s; positive is downwind [default: 0]",
        text => Flags.Number(text, -SoundProfile.MostLogGradient, SoundProfile.MostLogGradient)
    );

    private readonly Option<double> linearGradient = Flags.Parsed(
        "--linear-gradient",
        "A",
        "It also rises by A z, in 1/s; positive is an inversion [default: 0]",
        text => Flags.Number(text, -SoundProfile.MostLinearGradient, SoundProfile.MostLinearGradient)
    );

    private readonly Option<double> turbulence = Flags.Parsed(
        "--turbulence",
        "CN2",
        "The structure parameter of the refractive index in m^(-2/3), such as 1e-6 [default: 0]",
        text => Flags.Number(text, 0, SoundProfile.MostTurbulence)
    );

    private readonly Terminal terminal;
    private readonly OutputFlags output;

    private SectionCommand(Terminal terminal)
    {
        this.terminal = terminal;
        sourceHeight.Required = true;
        receiver.Required = true;
        command.Add(file);
        command.Add(sourceHeight);
        command.Add(receiver);
        command.Add(logGradient);
        command.Add(linearGradient);
        command.Add(turbulence);
        output = new OutputFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new SectionCommand(terminal).command;

    private static double Metres(string text, Measure measure) => Flags.Value(text, measure, UnitSystem.Metric);

    private static ReceiverPlace ReadReceiver(string text)
    {
        if (text.Split(',') is not [string distance, string height])
        {
            throw new UsageException($"'{text}' is not a distance and a height, such as 30,1.5");
        }

        return new ReceiverPlace(Metres(distance, Distance), Metres(height, Measure.Height));
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        CrossSection section = CrossSectionFile.Read(path, terminal.WarnOfFile);
        ReceiverPlace place = parsed.GetValue(receiver);
        double end = section.Points[^1].X;
        if (place.X > end)
        {
            throw new InputException(path, $"the profile ends at x_m = {end}, before the receiver at {place.X}");
        }

        var air = new SoundProfile(
            parsed.GetValue(logGradient),
            parsed.GetValue(linearGradient),
            parsed.GetValue(turbulence)
        );
        Spectrum gain = section.Gain(parsed.GetValue(sourceHeight), place.X, place.Height, air);
        return output.Write(SectionResults.Of(gain), parsed, terminal, [path]);
    }

    /// <summary>Metres from the source, and metres above the ground.</summary>
    private readonly record struct ReceiverPlace(double X, double Height);
}
