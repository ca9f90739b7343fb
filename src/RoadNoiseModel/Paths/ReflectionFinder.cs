using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Paths;

/// <summary>
/// A piece of lane that a beam sees. The weight is its importance and spreading, times the beam's reflectance.
/// </summary>
internal readonly record struct Candidate(int Lane, int Beam, Cut Cut, double Weight, int Order)
    : IComparable<Candidate>
{
    public int CompareTo(Candidate other) => Lane != other.Lane ? Lane - other.Lane : Order - other.Order;
}

/// <summary>
/// Follows beams from a receiver over walls and facades, and finds the pieces of lane in them. One instance serves one
/// thread.
/// </summary>
internal sealed class ReflectionFinder(Scene scene, SourceLanes lanes, LaneCutter cutter)
{
    /// <summary>
    /// Metres. A wall further from the receiver, or a facade further from both source and receiver, does not reflect.
    /// </summary>
    public const double WallReach = 2000;
    public const double FacadeReach = 100;

    /// <summary>No further order of reflection is started from more beams than this.</summary>
    private const int MostBeams = 5000;

    private readonly Buffer<int> found = new();

    public Buffer<Candidate> Candidates { get; } = new();

    /// <summary>Adds the beams of the next order, and returns their run.</summary>
    public Run Reflect(Buffer<Beam> beams, Run parents)
    {
        int first = beams.Count;
        for (int parent = parents.First; parent < parents.End && parents.Count <= MostBeams; parent++)
        {
            Beam beam = beams[parent];
            if (beam.Mirror is null)
            {
                scene.ReflectorTree.Search(Box.Around(beam.Eye.Plan, WallReach), found);
            }
            else if (!beam.Mirror.IsFacade)
            {
                scene.ReflectorTree.Search(beam, found);
            }
            else
            {
                continue;
            }

            // In the order of the walls, so that neighbouring beams stay neighbours.
            found.Items.Sort();
            foreach (int index in found.Items)
            {
                Reflector face = scene.Reflectors[index];
                if (
                    (beam.Mirror is null || !face.IsFacade)
                    && beam.Off(face, parent) is { } child
                    && DistanceToWindow(child, child.Eye.Plan) <= WallReach
                )
                {
                    beams.Add(child);
                }
            }
        }

        return new Run(first, beams.Count - first);
    }

    /// <summary>Adds the candidates of some beams, lane by lane, and returns their run.</summary>
    public Run Look(Buffer<Beam> beams, Run which)
    {
        int first = Candidates.Count;
        for (int index = which.First; index < which.End; index++)
        {
            Beam beam = beams[index];
            bool isFar = beam.Mirror!.IsFacade && DistanceToWindow(beam, beam.Eye.Plan) > FacadeReach;
            if (isFar)
            {
                lanes.Tree.Search(
                    new NearWindow(beam, Box.Around(beam.From, FacadeReach).Union(Box.Around(beam.To, FacadeReach))),
                    found
                );
            }
            else
            {
                lanes.Tree.Search(beam, found);
            }

            found.Items.Sort();
            AddLitParts(beam, index, isFar);
        }

        Candidates.Items[first..].Sort();
        return new Run(first, Candidates.Count - first);
    }

    private static double DistanceToWindow(in Beam beam, Vec2 point) =>
        (Vec3.Nearest(new(beam.From, 0), new(beam.To, 0), point).Plan - point).Length;

    /// <summary>Joins the lit parts of neighbouring segments, so that the number of vertices does not matter.</summary>
    private void AddLitParts(in Beam beam, int index, bool isFar)
    {
        (int Lane, double From, double To) lit = (-1, 0, 0);
        foreach (int item in found.Items)
        {
            (int lane, int segment) = lanes.Segments[item];
            LanePath path = lanes.All[lane].Path;
            if (beam.Clip(path.Points[segment].Plan, path.Points[segment + 1].Plan, out double from, out double to))
            {
                (from, to) = (
                    double.Lerp(path.Stations[segment], path.Stations[segment + 1], from),
                    double.Lerp(path.Stations[segment], path.Stations[segment + 1], to)
                );
                if (lane != lit.Lane || from > lit.To + 1e-6)
                {
                    AddPieces(beam, index, isFar, lit);
                    lit = (lane, from, to);
                }

                lit.To = to;
            }
        }

        AddPieces(beam, index, isFar, lit);
    }

    private void AddPieces(in Beam beam, int index, bool isFar, (int Lane, double From, double To) lit)
    {
        if (lit.Lane < 0)
        {
            return;
        }

        SourceLane lane = lanes.All[lit.Lane];
        bool skipped = false;
        foreach (Cut cut in cutter.CutLane(lane.Path, lit.From, lit.To, beam.Eye, VertexSet.None))
        {
            (double spreading, double centre) = lane.Path.Spreading(cut.From, cut.To, beam.Eye);
            bool isOut = isFar && DistanceToWindow(beam, lane.Path.At(centre).Plan) > FacadeReach;
            if (!isOut)
            {
                Candidates.Add(
                    new Candidate(
                        lit.Lane,
                        index,
                        cut with
                        {
                            IsAbrupt = cut.IsAbrupt || skipped,
                        },
                        lane.Importance * spreading * beam.Reflectance,
                        Candidates.Count
                    )
                );
            }

            skipped = isOut;
        }
    }

    private readonly record struct NearWindow(Beam Beam, Box Reach) : IRegion
    {
        public bool Touches(in Box box) => Reach.Touches(box) && Beam.Touches(box);
    }
}
