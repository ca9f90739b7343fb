using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>How much is calculated for one sheet of a report's maps.</summary>
/// <param name="Budget">How closely each cell is calculated.</param>
/// <param name="Tolerance">Decibels of doubt that are left alone.</param>
/// <param name="Cells">About the most cells that are calculated.</param>
/// <param name="Work">About the most work, in traced paths.</param>
/// <param name="UsualShare">The part of those that is spent if the estimates are good by then.</param>
internal sealed record MapEffort(ErrorBudget Budget, double Tolerance, double Cells, double Work, double UsualShare)
{
    /// <summary>These resolve the ground round a receiver, and leave some for the rest of the view.</summary>
    private const double CellsPerReceiver = 20;

    /// <summary>These resolve the shadow of a house, and the gaps beside it.</summary>
    private const double CellsPerBuilding = 60;

    /// <summary>A view needs these, however few receivers it has.</summary>
    private const double FewestCells = 2500;

    /// <summary>Some 20 s on one core. It binds in a town, where receivers are many and cells are slow.</summary>
    private const double MostWork = 700_000;

    /// <summary>Decibels; about the scatter of rough levels.</summary>
    private const double UsualTolerance = 0.2;

    /// <summary>The usual share of a sheet that has a model, with the same screens or with others.</summary>
    private const double SameScreensShare = 0.25;
    private const double OtherScreensShare = 0.7;

    /// <summary>
    /// A finer precision calculates this many times as many cells, each as closely as the next coarser precision would
    /// a receiver, which takes this many times the work.
    /// </summary>
    private const double FineCells = 2;
    private const double ExhaustiveCells = 4;
    private const double WorkOfAStep = 5;

    public bool IsRough => Budget == ErrorBudget.Rough;

    /// <param name="sheet">The sheet.</param>
    /// <param name="precision">That of the report.</param>
    /// <param name="fineness">How many times smaller the cell is that the user asked for than the usual one.</param>
    public static MapEffort For(ContourSheet sheet, Precision precision, double fineness)
    {
        Site site = sheet.Field.Simulation.Site;
        int places = site.Receivers.DistinctBy(receiver => receiver.Position.Plan).Count();
        int buildings = site.Buildings.Count(building => building.Ring().Bounds.Touches(sheet.Cells.Bounds()));
        double cells = Math.Max(FewestCells, (CellsPerReceiver * places) + (CellsPerBuilding * buildings));
        double scale = Math.Max(1, fineness);
        var usual = new MapEffort(ErrorBudget.Rough, UsualTolerance, scale * cells, scale * MostWork, ShareOf(sheet));
        return precision switch
        {
            Precision.Fine => usual.Finer(Precision.Normal, FineCells, WorkOfAStep),
            Precision.Exhaustive => usual.Finer(Precision.Fine, ExhaustiveCells, WorkOfAStep * WorkOfAStep),
            _ => usual,
        };
    }

    private static double ShareOf(ContourSheet sheet)
    {
        if (sheet.Model is null)
        {
            return 1;
        }

        return sheet.NewScreens.Count == 0 ? SameScreensShare : OtherScreensShare;
    }

    private MapEffort Finer(Precision ofACell, double moreCells, double moreWorkForEach) =>
        this with
        {
            Budget = ErrorBudget.Of(ofACell),
            Tolerance = Tolerance / moreCells,
            Cells = Cells * moreCells,
            Work = Work * moreCells * moreWorkForEach,
        };
}
