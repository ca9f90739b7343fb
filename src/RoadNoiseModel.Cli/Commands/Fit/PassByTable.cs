using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary>Reads a table with one row for each vehicle that passed.</summary>
internal static class PassByTable
{
    public static readonly string[] Headers = ["vehicle", "speed_mph", "speed_kmh", "lmax_dba"];

    /// <summary>The usual names of each class, and ISO 11819-1's categories.</summary>
    private static readonly string[][] Spellings =
    [
        ["auto", "autos", "automobile", "car", "cars", "a", "1"],
        ["medium_truck", "medium_trucks", "medium", "mt", "2a"],
        ["heavy_truck", "heavy_trucks", "heavy", "ht", "2b"],
        ["bus", "buses"],
        ["motorcycle", "motorcycles", "mc"],
    ];

    public static VehicleClass VehicleOf(InputTable table, InputRow row)
    {
        string text = table.Text(row, table.Require("vehicle", "vehicle_type"));
        int index = Array.FindIndex(Spellings, names =>
            names.Any(name => InputTable.Key(name) == InputTable.Key(text))
        );
        return index >= 0
            ? (VehicleClass)index
            : throw table.Error(row, Spelling.Unknown("vehicle", text, Spellings.Select(names => names[0])));
    }

    /// <summary>The events that pass the screening, with notes on the rest.</summary>
    public static (PassBy[] Events, List<string> Notes) Read(InputTable table)
    {
        int? kmh = table.Find("speed_mph") is null ? table.Find("speed_kmh", "speed_kph") : null;
        int speed = kmh ?? table.Require("speed_mph"),
            level = table.Require("lmax_dba", "lmax", "lafmax_dba", "lafmax");
        int? site = table.Find("site"),
            ambient = table.Find("ambient_dba", "ambient", "background_dba");
        int?[] swings =
        [
            table.Find("rise_db", "rise"),
            table.Find("fall_db", "fall"),
            table.Find("rise_and_fall_db", "rise_fall_db"),
        ];
        var bands = new BandColumns(table);
        PassBy[] read =
        [
            .. table.Rows.Select(row => new PassBy(
                VehicleOf(table, row),
                table.Number(row, speed, 0, kmh is null ? 160 : 257) / (kmh is null ? 1 : 1.609344),
                table.Number(row, level, 20, 140)
            )
            {
                Site = site is int column ? row[column] : "",
                RiseAndFall = swings.Min(swing => table.OptionalNumber(row, swing, 0, 100)),
                Ambient = table.OptionalNumber(row, ambient, 0, 140),
                Bands = bands.Read(row, -50, 140),
            }),
        ];
        PassBy?[] screened = [.. read.Select(e => e.Screened())];
        int dropped = screened.Count(e => e is null),
            corrected = screened.Zip(read).Count(pair => pair.First is not null && pair.First.Lmax != pair.Second.Lmax);
        string?[] notes =
        [
            dropped > 0
                ? $"{dropped} of {Words.Count(read.Length, "event")} discarded: a rise or fall under 6 dB, or too near the ambient level."
                : null,
            corrected > 0 ? $"{Words.Count(corrected, "event")} of slow autos corrected for the ambient level." : null,
            table.UnreadColumns.Any() ? $"Columns not used: {string.Join(", ", table.UnreadColumns)}." : null,
        ];
        return ([.. screened.OfType<PassBy>()], [.. notes.OfType<string>()]);
    }
}
