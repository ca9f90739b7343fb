using System.Text;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>
/// The sites of the 30 readings of Cohn et al., under one set of assumptions. The report gives no traffic, so that is
/// worked back from its two STAMINA predictions of each reading. The measured level is never used.
/// </summary>
internal sealed record ArizonaReconstruction
{
    // Table 6: Arizona's STAMINA emission less the national one, in decibels at 60 mph.
    private const double AutoOffset = 73.89 - 73.18;
    private const double MediumTruckOffset = 79.25 - 83.66;
    private const double HeavyTruckOffset = 83.04 - 87.23;

    /// <summary>Vehicles an hour. Any number would do, as the sound's energy is in proportion to it.</summary>
    private const double TrialVolume = 1000;

    private const double LooseSoilEfr = 500;
    private const double LaneFeet = 12;
    private const double ShoulderFeet = 8;
    private const double HalfRoadFeet = 5000;
    private const double MicrophoneFeet = 5;

    public static List<Row> Readings { get; } = Repository.Published("arizona-leq.csv");

    public double Mph { get; init; } = 60;

    /// <summary>The share of the trucks that are medium.</summary>
    public double MediumShare { get; init; } = 1 / 3.0;

    /// <summary>The share of the vehicles that are trucks; null to work it out for each reading.</summary>
    public double? TruckShare { get; init; }

    public int Lanes { get; init; } = 2;

    /// <summary>The flow resistivity of what the report calls hard soil, in cgs rayls.</summary>
    public double HardSoilEfr { get; init; } = 5000;

    /// <summary>The measurement table of the Arizona scenario, under the usual assumptions.</summary>
    public static string MeasurementTable()
    {
        const int Minutes = 60;
        var usual = new ArizonaReconstruction();
        string comment =
            $"# Leq from {Model.Cohn}, Table 8. The traffic is RECONSTRUCTED from the report's STAMINA predictions; "
            + "it was not counted.\n";

        // A spreadsheet would split the comment at its commas.
        var csv = new StringBuilder(comment.Replace(",", "", StringComparison.Ordinal));
        csv.Append("site,session,receiver,leq_dba,duration_min,roadway,auto,medium_truck,heavy_truck,speed_mph\n");
        foreach (Row reading in Readings)
        {
            string site = reading.Text("site");
            string ground = reading.Text("ground");
            double feet = reading["distance_ft"];
            string volumes = string.Join(',', usual.TrafficOf(reading).Select(flow => Invariant($"{flow.Volume:0.0}")));
            csv.Append(Invariant($"{site},{site} {feet} ft,{ground}_{feet},{reading["measured"]:0.0},"));
            csv.Append(Invariant($"{Minutes},{ground},{volumes},{usual.Mph}\n"));
        }

        return csv.ToString();
    }

    /// <summary>Our Leq in dBA for a reading, with one of the built-in pavements.</summary>
    public double Predict(Row reading, string pavement)
    {
        double efr = reading.Text("ground") == "hard_soil" ? HardSoilEfr : LooseSoilEfr;
        Site site = SiteOf(reading, TrafficOf(reading)) with { Ground = Ground.FromEfr(efr) };
        return Level(site.On(pavement));
    }

    /// <summary>The traffic with which our STAMINA gives the report's national STAMINA prediction.</summary>
    private Flow[] TrafficOf(Row reading)
    {
        double truckShare = TruckShare ?? TruckShareOf(reading);
        Site trial = SiteOf(reading, Mix(TrialVolume, truckShare));
        double trialLevel = Stamina.Predict(trial, new PredictionOptions(), CancellationToken.None)[0].Leq!.Value;
        double volume = TrialVolume * Decibels.ToEnergy(reading["stamina_national"] - trialLevel);
        return Mix(volume, truckShare);
    }

    /// <summary>
    /// In energy, the Arizona prediction over the national one is the mean of the three offsets, weighted by what each
    /// kind of vehicle emits. So the share is the one at which the autos' surplus and the trucks' shortfall cancel.
    /// </summary>
    private double TruckShareOf(Row reading)
    {
        double ratio = Decibels.ToEnergy(reading["stamina_arizona"] - reading["stamina_national"]);
        double auto = Surplus(VehicleClass.Auto, AutoOffset, ratio);
        double mediumTruck = Surplus(VehicleClass.MediumTruck, MediumTruckOffset, ratio);
        double heavyTruck = Surplus(VehicleClass.HeavyTruck, HeavyTruckOffset, ratio);
        double truck = (MediumShare * mediumTruck) + ((1 - MediumShare) * heavyTruck);
        return Math.Clamp(auto / (auto - truck), 0, 1);
    }

    /// <summary>The energy that one Arizona vehicle emits beyond the national one times the ratio.</summary>
    private double Surplus(VehicleClass vehicle, double offset, double ratio)
    {
        double national = StaminaFormulas.Emission(vehicle, Speed.FromMilesPerHour(Mph).KilometresPerHour);
        return Decibels.ToEnergy(national) * (Decibels.ToEnergy(offset) - ratio);
    }

    private Flow[] Mix(double volume, double truckShare) =>
        [
            Traffic(Vehicle.Auto, volume * (1 - truckShare), Mph),
            Traffic(Vehicle.MediumTruck, volume * truckShare * MediumShare, Mph),
            Traffic(Vehicle.HeavyTruck, volume * truckShare * (1 - MediumShare), Mph),
        ];

    /// <summary>A flat, straight road whose nearest lane runs along the x axis, and the reading's microphone.</summary>
    private Site SiteOf(Row reading, Flow[] traffic)
    {
        double centreFeet = -LaneFeet * (Lanes - 1) / 2;
        var lane = new Lane { Traffic = [.. traffic.Select(flow => flow with { Volume = flow.Volume / Lanes })] };
        var road = new Roadway
        {
            Name = "road",
            Path = [SitePoint.FromFeet(-HalfRoadFeet, centreFeet), SitePoint.FromFeet(HalfRoadFeet, centreFeet)],
            LeftShoulder = Length.FromFeet(ShoulderFeet),
            RightShoulder = Length.FromFeet(ShoulderFeet),
            Lanes = [.. Enumerable.Repeat(lane, Lanes)],
        };
        double distance = Length.FromFeet(reading["distance_ft"]).Metres;
        return new Site
        {
            Ground = Ground.Named.Single(named => named.Name == reading.Text("ground")).Ground,
            Roadways = [road],
            Receivers = [At(0, distance, height: Length.FromFeet(MicrophoneFeet).Metres)],
        };
    }
}
