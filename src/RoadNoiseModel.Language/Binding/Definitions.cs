using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The names that statements can refer to, and where each name was given.</summary>
internal sealed class Definitions
{
    /// <summary>Stands in for a name that could not be read, so that the rest of its statement is checked.</summary>
    public const string MissingName = "?";

    /// <summary>Where each name was declared.</summary>
    private readonly Dictionary<ObjectKey, TextSpan> places = [];

    /// <summary>The last number that was put after a name, to tell imported features of that name apart.</summary>
    private readonly Dictionary<ObjectKey, int> lastNumbers = [];

    /// <summary>The name that each imported object has in its file.</summary>
    private readonly Dictionary<ObjectKey, string> namesInFiles = [];

    /// <summary>In a case, the definitions of the site that it changes.</summary>
    private Definitions? outer;

    public List<Pavement> Pavements { get; private init; } = [.. PavementCatalogue.All];

    public List<Vehicle> Vehicles { get; private init; } = [.. Vehicle.BuiltIn];

    /// <summary>Outside a case, the roadways that have been bound without error.</summary>
    public List<Roadway> Roadways { get; } = [];

    /// <summary>The full paths of the tables that have been read.</summary>
    public List<string> Files { get; private init; } = [];

    /// <summary>For each imported feature that became several objects, those objects.</summary>
    public List<ObjectKey[]> Pieces { get; private init; } = [];

    /// <summary>What each import has read.</summary>
    public List<ImportSummary> Imports { get; private init; } = [];

    /// <summary>How many receivers there are so far, which is limited.</summary>
    public int ReceiverCount { get; set; }

    /// <summary>In a case, the objects so far. A statement that names one of them changes it.</summary>
    public OrderedDictionary<ObjectKey, SiteObject>? Existing { get; private init; }

    /// <summary>Whether a pavement or a vehicle has exactly this name without being defined.</summary>
    public static bool IsBuiltIn(string name) =>
        PavementCatalogue.Find(name) is not null || Vehicle.BuiltIn.Any(vehicle => vehicle.Name == name);

    /// <summary>Reads the name of a ground, or <c>efr</c> and a number.</summary>
    public static Ground? ReadGround(Arguments arguments)
    {
        if (arguments.TakeWord("efr"))
        {
            return arguments.Value(Measure.Efr) is double efr ? Ground.FromEfr(efr) : null;
        }

        if (arguments.Peek is Number)
        {
            arguments.Expected("the name of a ground", "for a flow resistivity, write: ground efr 450");
            return null;
        }

        string? name = arguments.Pick("ground", Ground.Named.Select(named => named.Name), known => known);
        return name is null ? null : Ground.Named.Single(named => named.Name == name).Ground;
    }

    /// <summary>The definitions inside a case, which may name each object of the site once more.</summary>
    public Definitions ForChangesTo(Site site)
    {
        Definitions inner = Inner(existing: []);
        inner.ReceiverCount = site.Receivers.Length;
        foreach (SiteObject item in site.Objects)
        {
            inner.Existing!.Add(ObjectKey.Of(item), item);
        }

        return inner;
    }

    /// <summary>The definitions for one change in a case, which may name an object that the case has named.</summary>
    public Definitions ForOneChange() => Inner(Existing);

    /// <summary>
    /// Reads an object's name, and gives what its block starts from: in a case the object of that name, else a new one.
    /// </summary>
    public T Start<T>(Arguments arguments, string kind, Func<string, T> create)
        where T : SiteObject
    {
        string name = Declare(arguments, kind);
        return Changed<T>(arguments, kind, name) ?? create(name);
    }

    /// <summary>In a case, the object of this name, if any; the statement is then marked as a change.</summary>
    public T? Changed<T>(Arguments arguments, string kind, string name)
        where T : SiteObject
    {
        var existing = Existing?.GetValueOrDefault(new ObjectKey(kind, name)) as T;
        arguments.IsChange = existing is not null;
        return existing;
    }

    public Pavement? ReadPavement(Arguments arguments) =>
        arguments.Pick("pavement", Pavements, pavement => pavement.Name);

    /// <summary>Reads the name of a roadway that others can be placed along. A faulty one has its own error.</summary>
    public Roadway? ReadRoadway(Arguments arguments)
    {
        List<Roadway> roads = Existing is null ? Roadways : [.. Existing.Values.OfType<Roadway>()];
        IEnumerable<string> declared = places.Keys.Where(key => key.Kind == "roadway").Select(key => key.Name);
        if (arguments.Pick("roadway", roads.Select(road => road.Name).Union(declared), name => name) is not { } name)
        {
            return null;
        }

        Roadway? road = roads.Find(known => known.Name == name);
        if (road is not null && Geometry.Polyline.Distinct([.. road.Path.Select(point => point.Plan)]).Count > 1)
        {
            return road;
        }

        if (arguments.Scope.Bag.Failures > 0)
        {
            arguments.Scope.Bag.FailQuietly();
        }
        else
        {
            arguments.Report(StatementErrors.Conflict(arguments.Last, $"roadway '{name}' has no path to follow"));
        }

        return null;
    }

    /// <summary>Reads a file name and then that file; a fault in it is reported at the name.</summary>
    public T? ReadFile<T>(Arguments arguments, Func<string, T> read)
        where T : class
    {
        if (arguments.Name("a file name in double quotes") is not { } name)
        {
            return null;
        }

        string path = FileLoader.Locate(arguments.Last, name);
        T? content = arguments.Scope.Try(arguments.Last, () => read(path));
        if (content is not null)
        {
            Files.Add(Path.GetFullPath(path));
        }

        return content;
    }

    /// <summary>A name for an imported object. One that is taken gets a number: "Ramp", then "Ramp (2)".</summary>
    public string FreeName(string kind, string name)
    {
        var wanted = new ObjectKey(kind, name);
        string free = name;
        while (IsDeclared(kind, free))
        {
            int number = lastNumbers.GetValueOrDefault(wanted, defaultValue: 1) + 1;
            lastNumbers[wanted] = number;
            free = $"{name} ({number})";
        }

        namesInFiles[new ObjectKey(kind, free)] = name;
        return free;
    }

    /// <summary>An object's name before <see cref="FreeName"/> gave it a number.</summary>
    public string NameInFile(SiteObject item)
    {
        if (namesInFiles.TryGetValue(ObjectKey.Of(item), out string? name))
        {
            return name;
        }

        return outer is null ? item.Name : outer.NameInFile(item);
    }

    /// <summary>Reads the name of a new object, which no other of its kind may have.</summary>
    /// <param name="arguments">The statement, with the name next.</param>
    /// <param name="kind">The kind of object, such as "lane".</param>
    /// <param name="within">For a name that is unique only in its owner, words such as " of roadway 'I-10'".</param>
    public string Declare(Arguments arguments, string kind, string within = "")
    {
        string? name = arguments.Name($"a name for the {kind}");
        if (name is null)
        {
            return MissingName;
        }

        Declare(arguments, kind, name, arguments.Last, within);
        return name;
    }

    /// <summary>Declares a name. If it is taken, that is reported and the result is false.</summary>
    public bool Declare(Arguments arguments, string kind, string name, TextSpan place, string within = "")
    {
        var key = new ObjectKey(kind, name, within);
        if (places.TryGetValue(key, out TextSpan first))
        {
            arguments.Report(StatementErrors.Repeated(place, $"{kind} '{name}'{within}", first));
            return false;
        }

        places.Add(key, place);
        return true;
    }

    /// <summary>Reads the name of an object that has been declared.</summary>
    public string? Refer(Arguments arguments, string kind)
    {
        string? name = arguments.Name($"the name of the {kind}");
        if (name is null || IsDeclared(kind, name))
        {
            return name;
        }

        IEnumerable<string> declared = places.Keys.Where(key => key.Kind == kind).Select(key => key.Name);
        string? alike = Names.Known(name, declared);
        if (alike is null)
        {
            arguments.Report(StatementErrors.UnknownName(arguments.Last, kind, name, declared));
        }

        return alike;
    }

    public bool IsDeclared(string kind, string name) => places.ContainsKey(new ObjectKey(kind, name));

    /// <summary>Where an object was last named: in this case, or else in the site that the case changes.</summary>
    public TextSpan PlaceOf(string kind, string name) =>
        places.TryGetValue(new ObjectKey(kind, name), out TextSpan place) ? place : outer!.PlaceOf(kind, name);

    /// <summary>Definitions with no names of their own yet, which share this one's pavements and vehicles.</summary>
    private Definitions Inner(OrderedDictionary<ObjectKey, SiteObject>? existing) =>
        new()
        {
            outer = this,
            Pavements = Pavements,
            Vehicles = Vehicles,
            Files = Files,
            Imports = Imports,
            Pieces = Pieces,
            Existing = existing,
        };
}

/// <summary>A name, with the kind of thing that it names. Things of different kinds may share a name.</summary>
/// <param name="Kind">Such as "roadway".</param>
/// <param name="Name">The name.</param>
/// <param name="Within">For a name that is unique only in its owner, words that name the owner.</param>
internal readonly record struct ObjectKey(string Kind, string Name, string Within = "")
{
    public static ObjectKey Of(SiteObject item) => new(item.Kind, item.Name);
}
