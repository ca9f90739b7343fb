using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

internal static class RemelCommand
{
    private static readonly Measure Confidence = Measure.Share with
    {
        Low = 0.5,
        High = 0.999,
        Range = "from 50 to 99.9 %",
    };

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("TABLE")
        {
            Description = "Pass-bys at 50 ft, with the columns vehicle,speed_mph,lmax_dba",
        };
        Option<RemelForm> form = Flags.Parsed(
            "--form",
            "auto|linear|nonlinear",
            "How to regress",
            Flags.OneOf<RemelForm>
        );
        var basis = new Option<string>("--base")
        {
            Description = "The built-in pavement that lends what the data lack [default: average]",
            HelpName = "NAME",
        };
        var against = new Option<string>("--against")
        {
            Description = "Test whether the curves differ from this built-in pavement's",
            HelpName = "NAME",
        };
        Option<double?> confidence = Flags.Parsed<double?>(
            "--confidence",
            "PERCENT",
            "Of the intervals and the test [default: 95]",
            text => Flags.Value(text, Confidence, null)
        );
        var command = new Command(
            "remel",
            "Fit emission levels to pass-bys, and judge whether the data are enough.\nExample: roadnoise fit remel pass-bys.csv --against average -o local.rnm"
        )
        {
            file,
            form,
            basis,
            against,
            confidence,
        };
        var output = new PavementOutput(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Pavement donor = PavementsCommand.Find(
                PavementCatalogue.All,
                parsed.GetValue(basis) ?? Pavement.Average.Name
            );
            Pavement? other = parsed.GetValue(against) is { } name
                ? PavementsCommand.Find(PavementCatalogue.All, name)
                : null;
            (PassBy[] events, List<string> notes) = PassByTable.Read(TableReader.Read(path, PassByTable.Headers));
            ILookup<bool, PassBy[]> classes = events
                .GroupBy(e => e.Vehicle)
                .OrderBy(group => group.Key)
                .Select(group => group.ToArray())
                .ToLookup(group => group.Count(e => e.Mph > RemelFit.Idle) >= RemelFit.Fewest);
            FittedVehicle[] fits =
            [
                .. classes[true]
                    .Select(group => new FittedVehicle(new RemelFit(group, donor, parsed.GetValue(form)), donor)),
            ];
            if (fits.Length == 0)
            {
                throw new InputException(
                    path,
                    $"no kind of vehicle has {RemelFit.Fewest} usable pass-bys. {string.Join(' ', notes)}".TrimEnd()
                );
            }

            Results results = RemelResults.Of(fits, other, parsed.GetValue(confidence) ?? 0.95);
            results.Notes.InsertRange(
                0,
                [
                    .. notes,
                    .. classes[false]
                        .Select(group =>
                            $"{group[0].Vehicle.Name()}: not fitted; it has under {RemelFit.Fewest} usable pass-bys."
                        ),
                ]
            );
            return output.Write(results, chosen => Block(chosen, path, donor, fits), parsed, terminal, path);
        });
        return command;
    }

    private static string Block(string name, string path, Pavement donor, FittedVehicle[] fits)
    {
        FittedVehicle[] usable = [.. fits.Where(fit => !fit.Findings.Any(finding => finding.IsGrave))];
        if (usable.Length == 0)
        {
            throw new InputException(path, "no pavement is written, because the data are inadequate for every vehicle");
        }

        IEnumerable<string> Lines(FittedVehicle vehicle) =>
            [
                .. vehicle.Findings.Select(finding => ScenarioText.Comment($"{vehicle.Name}: {finding.Detail}")),
                .. usable.Contains(vehicle) && vehicle.Fit.Curve is var curve
                    ? PavementText.Remel(
                        vehicle.Fit.Vehicle,
                        curve.LevelMean,
                        curve.TyreCorrection,
                        curve.EngineCorrection,
                        vehicle.Spectrum?.RSquared >= SpectralFit.GoodFit ? vehicle.Spectrum.Shape : null
                    )
                    : [ScenarioText.Comment($"{vehicle.Name}: the data are inadequate, so it emits as on the base")],
            ];
        int low = usable.Max(vehicle => vehicle.Speeds.Low),
            high = usable.Min(vehicle => vehicle.Speeds.High);
        return PavementText.Block(
            name,
            $"Fitted by 'roadnoise fit remel' to {Path.GetFileName(path)}.",
            [$"base {donor.Name}", $"speeds {Math.Min(low, high)} mph to {high} mph", .. fits.SelectMany(Lines)]
        );
    }
}
