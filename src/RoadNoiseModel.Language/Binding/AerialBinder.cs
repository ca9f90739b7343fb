using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>aerial</c>. The photographs are opened last, when the site's system is settled.</summary>
internal sealed class AerialBinder(DiagnosticBag bag)
{
    private readonly List<NamedFile> files = [];

    public void Add(Arguments arguments)
    {
        if (arguments.Name("a file name in double quotes") is { } name)
        {
            files.Add(new NamedFile(arguments.Last, FileLoader.Locate(arguments.Last, name)));
        }
    }

    /// <summary>Reads the headers of those that are there.</summary>
    /// <param name="where">The site's system.</param>
    /// <param name="declared">The system that the scenario's points are written in, if it states one.</param>
    /// <param name="cases">The site in each case.</param>
    public ImmutableArray<AerialPhoto> Open(Georeference where, Crs? declared, IEnumerable<BoundCase> cases)
    {
        // In a scenario with errors the site and its system may be incomplete, and a photograph would be blamed.
        if (bag.Failures > 0)
        {
            return [];
        }

        List<AerialPhoto> photos = [];
        foreach (NamedFile file in files.Where(IsThere))
        {
            try
            {
                AerialPhoto photo = AerialPhoto.Open(file.Path, where, where.Crs is null ? null : declared);
                photos.Add(photo);
                foreach (string warning in photo.Warnings)
                {
                    bag.Add(StatementErrors.PartlyRead(file.Span, file.Path, warning));
                }

                if (photo.DoubtAbout(cases.Select(bound => bound.Site)) is { } doubt)
                {
                    bag.Add(StatementErrors.NoEffect(file.Span, $"{file.Path}: {doubt}"));
                }
            }
            catch (InputException error)
            {
                bag.Add(StatementErrors.UnusableFile(file.Span, error));
            }
        }

        return [.. photos];
    }

    /// <summary>A missing one is only a warning, because a scenario is often sent on without it.</summary>
    private bool IsThere(NamedFile file)
    {
        try
        {
            InputFile.Require(file.Path);
            return true;
        }
        catch (InputException error)
        {
            const string Help = "the plans are drawn without it; no level depends on it";
            bag.Add(StatementErrors.NoEffect(file.Span, $"{error.Place}: {error.Problem}", Help));
            return false;
        }
    }

    private sealed record NamedFile(TextSpan Span, string Path);
}
