namespace RoadNoiseModel.Reports;

/// <summary>The unit in which a page shows lengths.</summary>
/// <param name="Name">Its symbol, such as "ft".</param>
/// <param name="Metres">The metres in one of it.</param>
internal readonly record struct LengthUnit(string Name, double Metres)
{
    public double FromMetres(double metres) => metres / Metres;

    public double FromSquareMetres(double squareMetres) => squareMetres / (Metres * Metres);
}
