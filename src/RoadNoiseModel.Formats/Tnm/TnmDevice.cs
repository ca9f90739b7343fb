using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>A device that controls the flow of traffic, as the column "ControlDevice" names it.</summary>
internal enum TnmDevice
{
    Stop,
    Signal,
    Onramp,
}

internal static class TnmDevices
{
    /// <summary>A control has no kind of its own, so this is the device that would act as it does.</summary>
    public static TnmDevice Device(this FlowControl control)
    {
        if (control.Affected < 1)
        {
            return TnmDevice.Signal;
        }

        return control.Speed.MetresPerSecond > 0 ? TnmDevice.Onramp : TnmDevice.Stop;
    }
}
