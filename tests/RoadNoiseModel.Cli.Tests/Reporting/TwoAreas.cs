namespace RoadNoiseModel.Cli.Tests.Reporting;

/// <summary>
/// A small widening with a study area on each side of the road. Only the north one can afford its wall.
/// </summary>
internal static class TwoAreas
{
    public const string Text = """
        scenario "Two areas"
        units us
        policy { substantial_increase 10 dB; cost_limit 60000 }
        roadway main { path (-1500, 0), (1500, 0); auto 3000 at 65; heavy_truck 200 at 60 }
        receiver N1 { at (0, 90); height 5; area North; dwellings 6; address "1 Elm St" }
        receiver N2 { at (60, 150); height 5; area North; dwellings 4; address "=2+2 Elm St" }
        receiver N3 { at (0, 900); height 5; area North; category C }
        receiver S1 { at (0, -90); height 5; area South }
        receiver S2 { at (0, -400); height 5; area South }
        case existing { }
        case no_build { traffic * 1.25 }
        case build {
          traffic * 2
          barrier "North wall" {
            path (-450, 40), (-150, 40), (150, 40), (450, 40)
            height 0; heights 8, 14, 20; cost 30 per ft2; serves North; absorption 0.9
          }
          barrier "South wall" {
            path (-450, -40), (450, -40)
            height 0; heights 8, 14; cost 30 per ft2; serves South; absorption 0.9
          }
        }
        """;
}
