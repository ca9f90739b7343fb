using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Paths;

/// <summary>Collects the faces of a placed site that reflect: both sides of each wall, and exposed facades.</summary>
internal sealed class ReflectorList
{
    private readonly List<Reflector> reflectors = [];
    private readonly Dictionary<Absorption, float[]> reflectances = [];
    private readonly Block[] blocks;
    private readonly BoxTree blockTree;

    private readonly Buffer<int> found = new();
    private readonly Crossings crossings = new();

    private ReflectorList(Site site)
    {
        IEnumerable<Building> standing = site.Buildings.Where(building => building.Height.Metres > 0);
        blocks = [.. standing.Select(building => new Block(building, building.Ring(), building.Base, building.Roof))];
        blockTree = new BoxTree(Array.ConvertAll(blocks, block => block.Outline.Bounds));
    }

    public static Reflector[] Of(Site site)
    {
        var list = new ReflectorList(site);
        var enclosures = new EnclosureFinder(site);
        foreach (NoiseBarrier barrier in site.Barriers)
        {
            Enclosure? enclosure = enclosures.Of(barrier);
            foreach (NoiseBarrier wall in barrier.Unstepped())
            {
                list.AddWall(wall, enclosure);
            }
        }

        for (int block = 0; block < list.blocks.Length; block++)
        {
            Vec2[] corners = list.blocks[block].Outline.Corners;
            for (int corner = 0; corner < corners.Length; corner++)
            {
                // Backwards round an anticlockwise outline, the outside is on the left.
                list.AddFacade(block, new Sightline(corners[(corner + 1) % corners.Length], corners[corner]));
            }
        }

        return [.. list.reflectors];
    }

    private void AddWall(NoiseBarrier wall, Enclosure? enclosure)
    {
        Vec3[] feet = Placement.Line(wall.Path);
        for (int i = 1; i < feet.Length; i++)
        {
            if (Face(feet[i - 1], feet[i], wall.MetresAt(i - 1), wall.MetresAt(i), wall.LeftFace, wall) is { } left)
            {
                reflectors.Add(left with { Enclosure = enclosure, IsInner = enclosure is { IsLeftInside: true } });
            }

            if (Face(feet[i], feet[i - 1], wall.MetresAt(i), wall.MetresAt(i - 1), wall.RightFace, wall) is { } right)
            {
                reflectors.Add(right with { Enclosure = enclosure, IsInner = enclosure is { IsLeftInside: false } });
            }
        }
    }

    /// <summary>A facade reflects only where it is in the open: a party wall from its neighbour's roof up.</summary>
    private void AddFacade(int index, Sightline facade)
    {
        Block block = blocks[index];
        List<Cover> covers = CoversOf(index, facade);
        SortedSet<double> ends =
        [
            0,
            facade.Length,
            .. covers.Select(cover => cover.From),
            .. covers.Select(cover => cover.To),
        ];
        foreach ((double from, double to) in ends.Zip(ends.Skip(1)))
        {
            double foot = block.Base;
            foreach (Cover cover in covers)
            {
                if (cover.From <= from && cover.To >= to)
                {
                    foot = Math.Max(foot, cover.Roof);
                }
            }

            var start = new Vec3(facade.Origin + (facade.Direction * from), foot);
            var end = new Vec3(facade.Origin + (facade.Direction * to), foot);
            double height = block.Roof - foot;
            if (Face(start, end, height, height, block.Building.Facade, block.Building) is { } exposed)
            {
                reflectors.Add(exposed);
            }
        }
    }

    /// <summary>The parts of a facade that other buildings stand against, or that an earlier one shares.</summary>
    private List<Cover> CoversOf(int index, Sightline facade)
    {
        List<Cover> covers = [];
        Vec2 outward = facade.Direction.Left * Surface.NarrowestSlot;
        Vec2 end = facade.Origin + (facade.Direction * facade.Length);
        var justOutside = new Sightline(facade.Origin + outward, end + outward);
        var justInside = new Sightline(facade.Origin - outward, end - outward);
        blockTree.Search(Box.Around(justOutside.Origin, justInside.Origin, end + outward, end - outward), found);
        foreach (int other in found.Items)
        {
            if (other != index)
            {
                AddCovers(covers, blocks[other], justOutside);
            }

            // Overlapping buildings may have a face in common, which reflects once.
            if (other < index)
            {
                AddCovers(covers, blocks[other], justInside);
            }
        }

        return covers;
    }

    private void AddCovers(List<Cover> covers, Block other, Sightline line)
    {
        Span<double> ends = crossings.Inside(other.Outline, line);
        for (int i = 0; i + 1 < ends.Length; i += 2)
        {
            if (ends[i + 1] > ends[i])
            {
                covers.Add(new Cover(ends[i], ends[i + 1], other.Roof));
            }
        }
    }

    /// <summary>Null if it would reflect nothing.</summary>
    private Reflector? Face(
        Vec3 start,
        Vec3 end,
        double startHeight,
        double endHeight,
        Absorption face,
        SiteObject owner
    )
    {
        if (face.IsTotal || startHeight + endHeight <= 0 || (end.Plan - start.Plan).Length <= Polyline.SamePoint)
        {
            return null;
        }

        if (!reflectances.TryGetValue(face, out float[]? reflectance))
        {
            reflectance = Bands.Tabulate(band => 1 - face[band]);
            reflectances.Add(face, reflectance);
        }

        return new Reflector(start, end, startHeight, endHeight, reflectance, owner);
    }

    /// <summary>A building with its outline, and its elevations in metres.</summary>
    private sealed record Block(Building Building, Ring Outline, double Base, double Roof);

    /// <summary>Metres along a facade between which it is covered, up to a roof.</summary>
    private readonly record struct Cover(double From, double To, double Roof);
}
