using System.Globalization;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against what TNM 2.5 predicted for Rochat et al.</summary>
internal static class TnmChecks
{
    public static Section FlatSite()
    {
        Row[] rows = [.. Repository.Published("rochat-table-3.csv").Where(row => row["distance_ft"] <= 1000)];
        IEnumerable<Check> Checks(string ground, double dropOffTolerance, double pavementTolerance)
        {
            Site site = Model.Load("rochat-flat").Over(ground);
            Dictionary<string, double[]> ours = new[] { "pcc", "ogac" }.ToDictionary(
                pavement => pavement,
                pavement => Levels(site.On(pavement))
            );
            yield return Check.Worst(
                ours.SelectMany(
                    _ => rows.Index(),
                    (p, row) =>
                        new Check(
                            Invariant($"{ground}, drop-off of {p.Key} to {row.Item["distance_ft"]} ft"),
                            rows[0][$"{p.Key}_{ground}"] - row.Item[$"{p.Key}_{ground}"],
                            p.Value[0] - p.Value[row.Index],
                            dropOffTolerance
                        )
                )
            );
            yield return Check.Worst(
                rows.Select(
                    (row, i) =>
                        new Check(
                            Invariant($"{ground}, PCC minus OGAC at {row["distance_ft"]} ft"),
                            row[$"pcc_{ground}"] - row[$"ogac_{ground}"],
                            ours["pcc"][i] - ours["ogac"][i],
                            pavementTolerance
                        )
                )
            );
        }

        return new(
            "A flat site",
            $"{Model.Rochat}, Table 3",
            "Traffic and road width are reconstructed. The worst distance from 50 to 1,000 ft is shown.",
            [.. Checks("hard", 0.5, 0.5), .. Checks("lawn", 2, 1)]
        );
    }

    /// <summary>PCC minus OGAC at each distance of Table 4, by its column's name.</summary>
    public static Dictionary<string, double[]> Benefits() =>
        new[]
        {
            ("flat_lawn", "flat", "lawn"),
            ("flat_hard", "flat", "hard"),
            ("barrier", "barrier", "lawn"),
            ("elevated", "elevated", "lawn"),
            ("depressed", "depressed", "lawn"),
        }
            .Select(c => (Column: c.Item1, Site: Model.Load($"rochat-{c.Item2}").Over(c.Item3)))
            .ToDictionary(c => c.Column, c => Levels(c.Site.On("pcc")).Minus(Levels(c.Site.On("ogac"))));

    public static Section PavementBenefit()
    {
        Dictionary<string, double[]> ours = Benefits();
        return new(
            "What a quieter pavement gains",
            $"{Model.Rochat}, Table 4",
            "PCC minus OGAC in dB, as TNM / ours. The wall's place and the slopes are assumed. The gain shrinks with distance and behind a wall.",
            []
        )
        {
            More = Section.Table(
                ["Feet", "Flat, lawn", "Flat, hard", "14 ft wall", "Road 10 ft up", "Road 10 ft down"],
                Repository
                    .Published("rochat-table-4.csv")
                    .Index()
                    .Where(row => row.Item["distance_ft"] is <= 200 or 400 or 600 or 1000 or 1600)
                    .Select(row =>
                        ours.Select(column =>
                                Invariant(
                                    $"{row.Item[column.Key]:0.0} / {Math.Round(column.Value[row.Index], 1) + 0:0.0}"
                                )
                            )
                            .Prepend(row.Item.Text("distance_ft"))
                    )
            ),
        };
    }

    public static Section Obsi()
    {
        Row tnm = Repository.Published("rochat-tables-7-11.csv")[0];
        Site site = Model.Load("rochat-6-lanes");
        return new(
            "OBSI adjustment",
            $"{Model.Rochat}, Table 7",
            "The change from average pavement at 50 ft, on an assumed six-lane highway.",
            [
                .. HighwayChecks.Sites.Select(c => new Check(
                    c.Pavement,
                    tnm[$"{c.Column}_tnm_obsi"] - tnm[$"{c.Column}_tnm_average"],
                    Level(site.On(c.Pavement)) - Level(site),
                    1
                )),
            ]
        );
    }

    public static Section PavementEfr() =>
        new(
            "Pavement absorption",
            $"{Model.Rochat}, Table 8",
            "The change from an EFR of 20,000 cgs rayls, on assumed highways. The worst EFR from 2,000 to 15,000 is shown.",
            [
                .. Repository
                    .Published("rochat-table-8.csv")
                    .Select(row =>
                    {
                        Site site = Model.Load($"rochat-{row.Text("lanes")}-lanes").Over(row.Text("ground"));
                        int receiver = row["distance_ft"] == 50 ? 0 : 1;
                        double At(double efr) => Predictor.Predict(site.On("average", efr))[receiver].Leq!.Value;
                        return Check.Worst(
                            row.Columns[3..^1]
                                .Select(efr => new Check(
                                    $"{row.Text("lanes")} lanes, {row.Text("ground")}, {row.Text("distance_ft")} ft, EFR {efr}",
                                    row[efr],
                                    At(double.Parse(efr, CultureInfo.InvariantCulture)) - At(20_000),
                                    receiver == 0 ? 0.6 : null
                                ))
                        );
                    }),
            ]
        );
}
