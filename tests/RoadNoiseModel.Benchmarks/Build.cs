using System.Collections;
using System.Reflection;
using System.Runtime.Loader;

namespace RoadNoiseModel.Benchmarks;

/// <summary>
/// The libraries in a folder, loaded apart from this program's own, so that two releases can be timed in turns. It
/// calls only what every release offers.
/// </summary>
internal sealed class Build(string folder) : AssemblyLoadContext
{
    /// <summary>The last case of a scenario.</summary>
    public object LoadSite(string path)
    {
        Type scenario = TypeIn("RoadNoiseModel.Language", "Scenario");
        object loaded = Call(scenario.GetMethod("Load")!, path);
        return Get(((IEnumerable)Get(loaded, "Cases")).Cast<object>().Last(), "Site");
    }

    /// <summary>Seconds for a receiver on one thread, without the time to prepare the site.</summary>
    /// <param name="site">From <see cref="LoadSite"/>.</param>
    /// <param name="isSampled">Whether the receiver with an index is used.</param>
    public double SecondsForReceiver(object site, Func<int, bool> isSampled)
    {
        object[] sample =
        [
            .. ((IEnumerable)Get(site, "Receivers")).Cast<object>().Where((_, index) => isSampled(index)),
        ];
        double preparing = Clock.Seconds(Prediction(site, []), repeats: 1);
        return (Clock.Once(Prediction(site, sample)) - preparing) / sample.Length;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.GetFullPath(Path.Combine(folder, assemblyName.Name + ".dll"));
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private static object Get(object owner, string property) => owner.GetType().GetProperty(property)!.GetValue(owner)!;

    /// <summary>Calls a static method, with the defaults of the arguments that are left out.</summary>
    private static object Call(MethodInfo method, params object[] arguments)
    {
        IEnumerable<object> defaults = Enumerable.Repeat(
            Type.Missing,
            method.GetParameters().Length - arguments.Length
        );
        return method.Invoke(null, [.. arguments, .. defaults])!;
    }

    private Type TypeIn(string library, string name) =>
        LoadFromAssemblyName(new AssemblyName(library)).GetType($"{library}.{name}", throwOnError: true)!;

    private Action Prediction(object site, object[] receivers)
    {
        var typed = Array.CreateInstance(TypeIn("RoadNoiseModel", "Sites.Receiver"), receivers.Length);
        receivers.CopyTo(typed, 0);

        // This is what the compiler makes of: site with { Receivers = [.. receivers] }.
        object sampled = site.GetType().GetMethod("<Clone>$")!.Invoke(site, [])!;
        site.GetType().GetProperty("Receivers")!.SetValue(sampled, ImmutableArray.ToImmutableArray((dynamic)typed));

        object options = Activator.CreateInstance(TypeIn("RoadNoiseModel", "Prediction.PredictionOptions"))!;
        options.GetType().GetProperty("Threads")!.SetValue(options, 1);
        MethodInfo predict = TypeIn("RoadNoiseModel", "Prediction.Predictor").GetMethod("Predict")!;
        return () => Call(predict, sampled, options);
    }
}
