using System.Numerics;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Tests.Propagation;

/// <summary>
/// The method of docs/method.md for one frequency, in doubles with exact functions: the check on the vector kernel.
/// </summary>
internal sealed class PlainKernel(
    PathPlan plan,
    double hertz,
    double soundSpeed = 343.2,
    double halfBandwidth = 0.11578
)
{
    private static readonly Complex I = Complex.ImaginaryOne;

    private readonly double k = 2 * Math.PI * hertz / soundSpeed;
    private readonly double wavelength = soundSpeed / hertz;

    public double Gain(int routeIndex)
    {
        Route route = plan.Routes[routeIndex];
        double gain = 0;
        double unscreened = 1;
        for (int i = route.Crests.First; i < route.Crests.End; i++)
        {
            Crest crest = plan.Crests[i];
            unscreened -= Weight(crest.Edge);
            foreach (Way a in Ways(crest.Source, plan.Legs[crest.Receiver.Leg]))
            {
                foreach (Way b in Ways(crest.Receiver, plan.Legs[crest.Source.Leg]))
                {
                    PlainRay Join(PlainRay near, PlainRay far) =>
                        Bend(
                            crest.Edge,
                            near,
                            a.Slope,
                            a.Length,
                            far.Pressure,
                            b.Slope + far.Arrival,
                            b.Length,
                            far.Delay
                        );
                    PlainRay[] rays = [.. a.Rays.SelectMany(_ => b.Rays, Join)];
                    double spreading = Math.Pow(plan.Legs[route.Leg].Length / (a.Length + b.Length), 2);
                    gain += Weight(crest.Edge) * a.Weight * b.Weight * Energy(rays) * spreading;
                }
            }
        }

        return gain + (unscreened * Energy(Rays(plan.Legs[route.Leg], 0)));
    }

    private static double Reduced(double a, double b) => a * b / (a + b);

    private static Complex Shadow(double phase) => Faddeeva.W(Complex.Sqrt(I * phase));

    private double Weight(Edge edge)
    {
        double t = Math.Min(1, Math.Sqrt(16 * edge.Prominence / wavelength));
        return edge.Share * t * t * (3 - (2 * t));
    }

    private double Coherence(double delay)
    {
        double x = k * halfBandwidth * delay;
        return Math.Abs(x) > 1e-9 ? Math.Sin(x) / x : 1;
    }

    private double Energy(PlainRay[] rays) =>
        Math.Max(
            0,
            rays.Sum(a =>
                rays.Sum(b => (a.Pressure * Complex.Conjugate(b.Pressure)).Real * Coherence(a.Delay - b.Delay))
            )
        );

    private Complex Lift(double bend, double a, double b) =>
        1
        / (
            (Complex.Exp(-I * Math.PI / 4) * Math.Sqrt(Math.PI * k / (2 * Reduced(a, b)))) - (I * k * Math.Max(0, bend))
        );

    private IEnumerable<Way> Ways(Side side, Leg beyond)
    {
        double straight = 1;
        for (int i = side.Bypasses.First; i < side.Bypasses.End; i++)
        {
            straight -= Weight(plan.Bypasses[i].Edge);
            yield return Over(plan.Bypasses[i], beyond);
        }

        Leg leg = plan.Legs[side.Leg];
        yield return new Way(
            straight,
            leg.Slope,
            leg.Length,
            Rays(leg, Lift(leg.Slope + beyond.Slope, leg.Length, beyond.Length))
        );
    }

    private Way Over(Bypass bypass, Leg beyond)
    {
        Leg outer = plan.Legs[bypass.OuterLeg];
        Leg inner = plan.Legs[bypass.InnerLeg];
        double bend = outer.Slope - inner.Slope;
        double length = outer.Length + inner.Length;
        double Grazing(double angle, double a, double b) =>
            1 / Math.Sqrt(1 + (2 * Math.PI * k * Reduced(a, b) * angle * angle));
        double coupling =
            2
            / Math.PI
            * Math.Asin(Math.Sqrt(outer.Length * beyond.Length / (length * (inner.Length + beyond.Length))))
            * Grazing(bend, outer.Length, inner.Length)
            * Grazing(inner.Slope + beyond.Slope, inner.Length, beyond.Length);
        PlainRay[] incoming = Rays(outer, Lift(bend, outer.Length, inner.Length));
        PlainRay Merge(PlainRay ray, int index)
        {
            PlainRay[] bent =
            [
                .. incoming.Select(x =>
                    Bend(
                        bypass.Edge,
                        x,
                        outer.Slope,
                        outer.Length,
                        1,
                        ray.Departure - inner.Slope,
                        inner.Length,
                        ray.Delay
                    )
                ),
            ];
            Complex coherent = bent.Aggregate(Complex.Zero, (sum, x) =>
                sum + (x.Pressure * Coherence(x.Delay - bent[0].Delay))
            );
            double parity = index is 1 or 2 ? -1 : 1;
            return new PlainRay(
                ray.Pressure
                    * Complex.FromPolarCoordinates(Math.Sqrt(Energy(bent)), coherent.Phase)
                    * (1 + (parity * coupling)),
                bent[0].Delay,
                0,
                ray.Arrival + (parity * Math.Min(0, bend + ray.Departure) * outer.Length / length)
            );
        }

        double Passed(Obstruction obstacle) =>
            Shadow(k * obstacle.Detour).Magnitude * (1 - (Math.Max(0, 1 + (4 * obstacle.WallDetour / wavelength)) / 4));
        double screening = Math.Pow(Passed(bypass.Outer) * Passed(bypass.Inner), 2);
        return new Way(Weight(bypass.Edge) * screening, inner.Slope, length, [.. Rays(inner, 0).Select(Merge)]);
    }

    private PlainRay Bend(
        Edge edge,
        PlainRay ray,
        double slopeIn,
        double lengthIn,
        Complex pressureOut,
        double angleOut,
        double lengthOut,
        double delayOut
    )
    {
        double angleIn = slopeIn + ray.Arrival;
        double bend = Math.Clamp(angleIn + angleOut, -3, Math.PI);
        double r1 = lengthIn + Math.Max(0, ray.Delay);
        double r2 = lengthOut + Math.Max(0, delayOut);
        double Face(double drop) => 1 - (1 / (1 + (k * k * drop * drop)));
        Complex edgeWave = Shadow(2 * k * Reduced(r1, r2) * Math.Pow(Math.Sin(bend / 2), 2)) * Math.Cos(bend / 2) / 2;
        Complex faceWave =
            Complex.Exp(I * Math.PI / 4)
            / Math.Sqrt((2 * Math.PI * k * Reduced(lengthIn, lengthOut)) + 1)
            * (Face(edge.DropBefore) + Face(edge.DropAfter))
            / 4
            * (Math.Tan(bend / 4) + (1 / Math.Max(0.3, Math.Cos(Math.Clamp((angleIn - angleOut) / 2, -1.5, 1.5)))));
        double straight = Math.Sqrt((r1 * r1) + (r2 * r2) + (2 * r1 * r2 * Math.Cos(bend)));
        double shortcut = bend < 0 ? r1 + r2 - straight : 0;
        Complex field =
            bend < 0
                ? (Complex.Exp(-I * k * shortcut) * (r1 + r2) / straight)
                    + ((faceWave - edgeWave) * Coherence(shortcut))
                : edgeWave + faceWave;
        return new PlainRay(ray.Pressure * pressureOut * field, ray.Delay + delayOut - shortcut, 0, 0);
    }

    private PlainRay[] Rays(Leg leg, Complex lift)
    {
        Facet[] facets = plan.Facets.Items.Slice(leg.Facets.First, leg.Facets.Count).ToArray();
        (PlainRay a, double wa) = Mirror(facets, facet => facet.FloorShare, lift);
        (PlainRay b, double wb) = Mirror(facets, facet => facet.BankShare, lift);
        Complex both = a.Pressure * b.Pressure * Math.Max(0, wa + wb - 1) / ((wa * wb) + 1e-12);
        return
        [
            new(1, 0, 0, 0),
            a,
            b,
            new(both, a.Delay + b.Delay, Math.Abs(a.Departure - b.Departure), Math.Abs(a.Arrival - b.Arrival)),
        ];
    }

    private (PlainRay Ray, double Weight) Mirror(Facet[] facets, Func<Facet, double> share, Complex lift)
    {
        (Facet Facet, double Weight)[] parts = [.. facets.Select(facet => (facet, share(facet) * ZoneShare(facet)))];
        double total = parts.Sum(part => part.Weight);
        double Mean(Func<Facet, double> value) =>
            total > 0 ? parts.Sum(part => part.Weight * value(part.Facet)) / total : 0;
        Complex pressure = parts.Aggregate(Complex.Zero, (sum, part) =>
            sum + (part.Weight * Reflected(part.Facet, lift))
        );
        return (
            new PlainRay(
                pressure / Math.Max(1, total),
                Mean(f => f.Delay),
                Mean(f => f.DepartureTurn),
                Mean(f => f.ArrivalTurn)
            ),
            Math.Min(1, total)
        );
    }

    private Complex Reflected(Facet facet, Complex lift)
    {
        Complex admittance = double.IsInfinity(facet.Efr)
            ? 0
            : 1 / (1 + (9.08 * Math.Pow(hertz / facet.Efr, -0.75)) + (11.9 * I * Math.Pow(hertz / facet.Efr, -0.73)));
        double sine = ((facet.StartHeight + facet.EndHeight) / facet.Reflected) + 1e-9;
        Complex plane = (sine - admittance) / (sine + admittance);
        Complex w = Complex.Sqrt(I * k * facet.Reflected / 2) * (sine + admittance);
        Complex loss = 1 + (I * Math.Sqrt(Math.PI) * w * Faddeeva.W(w));
        return (plane + ((1 - plane) * loss) - (2 * I * k * admittance * loss * lift))
            * Complex.Exp(I * k * facet.Delay)
            * (1 - (facet.Delay / facet.Reflected));
    }

    /// <summary>The ends of the zone are the roots of |start - x| + |x - end| = reflected + wavelength / 6.</summary>
    private double ZoneShare(Facet facet)
    {
        double d = facet.Span;
        double ha = facet.StartHeight;
        double hb = facet.EndHeight;
        double sum = facet.Reflected + (wavelength / 6);
        double m = (sum * sum) + (ha * ha) - (hb * hb) - (d * d);
        double a = (sum * sum) - (d * d);
        double b = -m * d;
        double c = (sum * sum * ha * ha) - (m * m / 4);
        double root = Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c)));
        double Measure(double x) =>
            Math.Sqrt(Math.Max(0, double.Hypot(x, ha) + x)) - Math.Sqrt(Math.Max(0, double.Hypot(d - x, hb) + d - x));
        double near = Measure((-b - root) / (2 * a));
        double far = Measure((-b + root) / (2 * a));
        double onFacet = 0;
        for (int? next = facet.LastPart; next is int index; next = plan.FacetParts[index].Before)
        {
            FacetPart part = plan.FacetParts[index];
            onFacet += Math.Clamp(part.To, near, far) - Math.Clamp(part.From, near, far);
        }

        return onFacet / (far - near);
    }

    private sealed record PlainRay(Complex Pressure, double Delay, double Departure, double Arrival);

    private sealed record Way(double Weight, double Slope, double Length, PlainRay[] Rays);
}
