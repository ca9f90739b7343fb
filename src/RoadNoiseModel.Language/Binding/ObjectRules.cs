using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The statements that make the objects of a site, at the top of a scenario or in a case.</summary>
internal static class ObjectRules
{
    public static readonly string[] Kinds =
    [
        "roadway",
        "zone",
        "terrain",
        "barrier",
        "berm",
        "building",
        "building_row",
        "trees",
        "receiver",
    ];

    public static Block AddTo(
        Block block,
        Definitions definitions,
        Func<Site> site,
        Action<SiteObject> keep,
        Action<ElevationModel> setGround
    )
    {
        Block Typed(Block target, Definitions known) => AddTyped(target, known, site, keep);
        var imports = new Importing.ImportBinder(
            definitions,
            (statement, scope, known) => Typed(new Block("an import", null, scope), known).Bind(statement, scope),
            grid => setGround(new ElevationModel([grid, .. site().Elevation?.Grids ?? []]))
        );
        return Typed(block, definitions).Many("import", imports.Bind);
    }

    private static Block AddTyped(Block block, Definitions definitions, Func<Site> site, Action<SiteObject> keep)
    {
        // An object with an error is left out, so that it causes no further ones.
        void Add(string keyword, Func<Arguments, IEnumerable<SiteObject>> bind) => block.Many(keyword, arguments =>
            {
                int failures = arguments.Scope.Bag.Failures;
                List<SiteObject> bound =
                [
                    .. bind(arguments).Where(item => definitions.IsDeclared(item.Kind, item.Name)),
                ];
                (arguments.Scope.Bag.Failures == failures ? bound : []).ForEach(keep);
            });

        Add("roadway", a => [RoadwayBinder.Bind(a, definitions)]);
        Add("zone", a => [TerrainBinder.Zone(a, definitions)]);
        Add("terrain", a => [TerrainBinder.Line(a, definitions)]);
        Add("barrier", a => [BarrierBinder.Bind(a, definitions, site().Propagation.Reflections > 0)]);
        Add("berm", a => [ObstacleBinder.Berm(a, definitions)]);
        Add("building", a => [ObstacleBinder.Building(a, definitions)]);
        Add("building_row", a => [ObstacleBinder.Row(a, definitions)]);
        Add("trees", a => [ObstacleBinder.Trees(a, definitions)]);
        Add("receiver", a => new ReceiverBinder(a, definitions).One());
        Add("receivers", a => new ReceiverBinder(a, definitions).Many());
        return block;
    }
}
