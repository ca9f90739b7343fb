using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Tracing;

/// <summary>The geometry of a placed site, indexed for tracing. Immutable, so threads share it.</summary>
internal sealed class Scene
{
    private readonly List<Feature> features = [];
    private readonly List<Vertex> vertices = [];
    private readonly List<Vertex> buildingVertices = [];
    private readonly List<Reflector> reflectors = [];

    public Scene(Site site)
    {
        (DefaultEfr, Elevation) = (site.Ground.Efr, site.Elevation);
        Lanes = LanePath.Of(site);
        foreach (LanePath lane in Lanes.Where(lane => lane.LaneIndex == 0))
        {
            AddRoad(lane.Road);
        }

        foreach (SiteObject item in site.Objects)
        {
            Add(item);
        }

        (Features, Reflectors) = ([.. features], [.. reflectors]);
        FeatureTree = new BoxTree(Array.ConvertAll(Features, feature => feature.Bounds));
        ReflectorTree = new BoxTree(
            Array.ConvertAll(Reflectors, reflector => Box.Around(reflector.A.Plan, reflector.B.Plan))
        );
        (Silhouettes, BuildingSilhouettes) = (new VertexSet([.. vertices]), new VertexSet([.. buildingVertices]));
    }

    public double DefaultEfr { get; }

    public ElevationModel? Elevation { get; }

    /// <summary>Every lane of every roadway, in the site's order.</summary>
    public LanePath[] Lanes { get; }

    public Feature[] Features { get; }

    public BoxTree FeatureTree { get; }

    public Reflector[] Reflectors { get; }

    public BoxTree ReflectorTree { get; }

    /// <summary>The vertices of lines and zones. Lanes are always cut behind them.</summary>
    public VertexSet Silhouettes { get; }

    /// <summary>
    /// The corners of buildings. A town has too many to cut behind all, so lanes are cut only where it matters.
    /// </summary>
    public VertexSet BuildingSilhouettes { get; }

    private void Add(SiteObject item)
    {
        switch (item)
        {
            case TerrainLine line:
                AddGroundLine(Placement.Line(line.Path));
                break;
            case Berm berm:
                AddBerm(new BermShape(berm));
                break;
            case NoiseBarrier wall:
                wall.Unstepped().ToList().ForEach(AddPanels);
                break;
            case RaisedLine line:
                AddPanels(line);
                break;
            case Building building when building.Height.Metres > 0:
                AddBuilding(building);
                break;
            case GroundZone or TreeZone:
                Ring ring = ((AreaObject)item).Ring();
                vertices.AddRange(Vertex.Round(ring));
                features.Add(
                    item is GroundZone zone ? new ZoneArea(ring, zone.Ground.Efr) : new Wood(ring, (TreeZone)item)
                );
                break;
        }
    }

    private void AddRoad(RoadLayout road)
    {
        Vec3[] left = road.LeftEdge();
        Vec3[] right = road.RightEdge();
        for (int i = 0; i < road.Segments.Length; i++)
        {
            RoadSegment segment = road.Segments[i];
            SurfaceKind kind = segment.OnStructure ? SurfaceKind.Deck : SurfaceKind.Pavement;
            features.Add(new Patch(left[i], right[i], right[i + 1], left[i + 1], segment.Pavement.Surface.Efr, kind));
        }
    }

    private void AddGroundLine(Vec3[] line)
    {
        vertices.AddRange(Vertex.Along(line));
        features.AddRange(line.Zip(line.Skip(1), (a, b) => new GroundLine(a, b)));
    }

    private void AddBerm(BermShape shape)
    {
        AddGroundLine(shape.LeftToe);
        AddGroundLine(shape.RightToe);
        vertices.AddRange(Vertex.Along(Placement.Line(shape.Berm.Path)));
        features.AddRange(
            shape
                .Faces()
                .Select(face => new Patch(
                    face.A,
                    face.B,
                    face.C,
                    face.C,
                    shape.Berm.Ground?.Efr ?? Strip.Open,
                    SurfaceKind.Solid,
                    shape.Berm
                ))
        );
    }

    private void AddPanels(RaisedLine owner)
    {
        Vec3[] line = Placement.Line(owner.Path);
        vertices.AddRange(Vertex.Along(line));
        (float[]? left, float[]? right) = owner is NoiseBarrier wall
            ? (Reflectance(wall.LeftFace), Reflectance(wall.RightFace))
            : default;
        for (int i = 1; i < line.Length; i++)
        {
            (double from, double to) = (owner.MetresAt(i - 1), owner.MetresAt(i));
            features.Add(new Panel(line[i - 1], line[i], from, to, owner));
            AddReflector(line[i - 1], line[i], from, to, left, owner);
            AddReflector(line[i], line[i - 1], to, from, right, owner);
        }
    }

    private void AddBuilding(Building building)
    {
        Ring ring = building.Ring();
        features.Add(new Footprint(ring, building));
        float[]? reflectance = Reflectance(building.Facade);
        double ground = building.Base;
        double height = building.Height.Metres;
        foreach (Vertex vertex in Vertex.Round(ring))
        {
            buildingVertices.Add(vertex);
            AddReflector(
                new Vec3(vertex.After, ground),
                new Vec3(vertex.At, ground),
                height,
                height,
                reflectance,
                building
            );
        }
    }

    private void AddReflector(Vec3 a, Vec3 b, double heightA, double heightB, float[]? reflectance, SiteObject owner)
    {
        if (reflectance is not null && heightA + heightB > 0 && (b.Plan - a.Plan).Length > Polyline.SamePoint)
        {
            reflectors.Add(new Reflector(a, b, heightA, heightB, reflectance, owner));
        }
    }

    private static float[]? Reflectance(Absorption face) =>
        face.IsTotal ? null : Bands.Tabulate(band => 1 - face[band]);
}
