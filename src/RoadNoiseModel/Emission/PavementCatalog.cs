namespace RoadNoiseModel.Emission;

/// <summary>The built-in pavements: the American spelling of <see cref="PavementCatalogue"/>.</summary>
public static class PavementCatalog
{
    /// <inheritdoc cref="PavementCatalogue.All"/>
    public static ImmutableArray<Pavement> All => PavementCatalogue.All;

    /// <inheritdoc cref="PavementCatalogue.Find"/>
    public static Pavement? Find(string name) => PavementCatalogue.Find(name);
}
