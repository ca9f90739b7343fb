using System.CommandLine;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary><c>roadnoise fit</c>, which only holds the five fits.</summary>
internal static class FitCommand
{
    public static Command Create(Terminal terminal) =>
        new("fit", "Reduce field data to pavement figures.\nExample: roadnoise fit remel pass-bys.csv -o local.rnm")
        {
            RemelCommand.Create(terminal),
            SpbiCommand.Create(terminal),
            ObsiCommand.Create(terminal),
            EfrCommand.Create(terminal),
            TextureCommand.Create(terminal),
        };
}
