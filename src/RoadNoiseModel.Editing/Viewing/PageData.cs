namespace RoadNoiseModel.Editing.Viewing;

// What the page is sent; Page/data.js describes the same. Lengths are in the scenario's unit, and x and y are measured
// from the middle of the site.

/// <summary>What the page asks for several times a second.</summary>
/// <param name="Model">Changes with each model that is drawn; null until there is one.</param>
/// <param name="HasLevels">Whether that model's levels are ready.</param>
/// <param name="HasContours">Whether its contours are.</param>
/// <param name="IsStale">Whether the files have errors, so that the model is an older one.</param>
/// <param name="Work">What is being done, in words; empty when all is done.</param>
/// <param name="Problems">The errors and warnings of the files as they are now.</param>
internal sealed record PageState(
    Guid? Model,
    bool HasLevels,
    bool HasContours,
    bool IsStale,
    string Work,
    PageProblem[] Problems
);

/// <summary>The text is as the command line shows it, with the line and its carets.</summary>
internal sealed record PageProblem(bool IsError, string Text);

/// <summary>The origin is where the page's x and y are zero, in the site's own coordinates.</summary>
internal sealed record PageModel(
    Guid Id,
    string Title,
    string Unit,
    double[] Origin,
    string[] Cases,
    string Case,
    string[] Notes,
    PageObject[] Objects
);

/// <summary>One object of the site.</summary>
/// <param name="Kind">Such as "roadway".</param>
/// <param name="Name">Its name.</param>
/// <param name="Place">The file and line that name it.</param>
/// <param name="Source">The text of that line.</param>
/// <param name="About">Its size and elevations, in words.</param>
/// <param name="HasWarning">Whether a warning is about it.</param>
/// <param name="IsArea">Whether its line closes round an area.</param>
/// <param name="Line">
/// Its line or outline on the ground, as points of x, y and z. A receiver has its foot and its ear.
/// </param>
/// <param name="Faces">The corners of its triangles, three for each.</param>
/// <param name="Drops">Where its foot is far from the ground around it, pairs of that foot and the ground.</param>
/// <param name="Ticks">A roadway's whole stations.</param>
internal sealed record PageObject(
    string Kind,
    string Name,
    string Place,
    string Source,
    string About,
    bool HasWarning,
    bool IsArea,
    double[][] Line,
    double[][] Faces,
    double[][][] Drops,
    PageTick[] Ticks
);

/// <summary>A station's label, its number of whole stations, and its point.</summary>
internal sealed record PageTick(string Label, long Number, double[] At);

/// <summary>A receiver's level in dBA, or why it has none.</summary>
internal sealed record PageLevel(string Name, double? Leq, string? Reason);

/// <summary>The area between two contours. Its rings are filled by the even-odd rule.</summary>
internal sealed record PageBand(string Label, string Color, double[][][] Rings);

/// <summary>
/// A place on the ground as a scenario would write it: as a point, and by station if a roadway has any.
/// </summary>
internal sealed record PagePoint(string Coordinates, string? Station);

/// <summary>A grid of the ground, whose elevations go row by row.</summary>
internal sealed record PageSurface(double[] X, double[] Y, double[][] Z);
