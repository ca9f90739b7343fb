using RoadNoiseModel.Benchmarks;

// Runs the benchmarks whose names are given, or all of them.
(string Name, Action Run)[] benchmarks =
[
    ("sites", SiteBenchmarks.Speed),
    ("area", SiteBenchmarks.Area),
    ("accuracy", SiteBenchmarks.Accuracy),
    ("baseline", EngineBenchmarks.Baseline),
    ("kernel", EngineBenchmarks.Kernel),
    ("launch", EngineBenchmarks.Launch),
    ("start", StartBenchmarks.Run),
    ("map", EngineBenchmarks.Map),
    ("scaling", EngineBenchmarks.Scaling),
    ("sweep", StudyBenchmarks.Sweep),
    ("design", StudyBenchmarks.Design),
    ("weather", WeatherBenchmarks.Cost),
    ("weather-accuracy", WeatherBenchmarks.Accuracy),
    ("longterm", LongTermBenchmarks.Cost),
    ("longterm-accuracy", LongTermBenchmarks.Accuracy),
    ("report", ReportBenchmarks.Run),
];
foreach ((string name, Action run) in benchmarks.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    Console.WriteLine($"== {name}");
    run();
}
