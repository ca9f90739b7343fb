using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class MapStudyTests
{
    /// <summary>Ten cells by ten, north of the road. One has its centre at (5, 45).</summary>
    private static readonly MapOptions Small = new()
    {
        Area = MapArea.Around(new SitePoint(-50, 20), new SitePoint(50, 120)),
        Spacing = M(10),
        IsExact = true,
    };

    /// <summary>300 cells by 4, which make three tiles of 128.</summary>
    private static readonly MapOptions Long = new()
    {
        Area = MapArea.Around(new SitePoint(-300, 20), new SitePoint(300, 28)),
        Spacing = M(2),
        Prediction = new PredictionOptions { Threads = 1 },
    };

    private static readonly SitePoint Place = new(5, 45);

    [Fact]
    public void A_cell_has_the_level_of_a_receiver_at_its_centre()
    {
        MapResult map = MapStudy.Run(MapSubject.Levels(Flat()), Small with { Height = M(4) });

        Assert.Equal((10, 10, false), (map.Cells.Columns, map.Cells.Rows, map.IsDifference));
        Assert.Equal(Level(Flat(At(5, 45, height: 4))), map.Grid.ValueAt(Place)!.Value, 0.001);
    }

    [Fact]
    public void Twice_the_traffic_differs_by_3_dB_and_has_no_contour()
    {
        static Site WithAutos(double volume) => new() { Roadways = [Road(traffic: Traffic(Vehicle.Auto, volume))] };

        MapResult map = MapStudy.Run(MapSubject.Difference(WithAutos(2000), WithAutos(1000)), Small);

        Assert.True(map.IsDifference);
        Assert.All(map.Rows().SelectMany(row => row), change => Assert.Equal(10 * Math.Log10(2), change, 0.001));
        Assert.Empty(map.Contours());
    }

    [Fact]
    public void Insertion_loss_is_the_level_without_the_wall_less_that_with_it()
    {
        Site walled = Flat(At(5, 45)) with { Barriers = [Wall(10, 4)] };
        double drop = Level(walled with { Barriers = [Wall(10, 0)] }) - Level(walled);

        MapResult map = MapStudy.Run(MapSubject.InsertionLoss(walled), Small);

        Assert.Equal(drop, map.Grid.ValueAt(Place)!.Value, 0.001);
    }

    [Fact]
    public void A_receiver_on_a_contour_has_its_level()
    {
        ImmutableArray<Contour> contours = MapStudy.Run(MapSubject.Levels(Flat()), Small).Contours(interval: 2);

        Assert.NotEmpty(contours);
        foreach (Contour contour in contours)
        {
            Assert.Equal(0, contour.Level % 2);
            Assert.Equal(contour.Level, Level(Flat(At(contour.Points[0].X, contour.Points[0].Y))), 0.2);
        }
    }

    [Fact]
    public void The_default_cells_have_a_round_size_and_reach_100_m_beyond_every_site()
    {
        MapSubject subject = MapSubject.Levels(new Site { Roadways = [Road(half: 999)] });
        var aligned = new MapOptions { AlignWith = [Flat(At(0, 1495))], SpacingUnit = Length.FromFeet(1) };

        // 2,100 m by 100 m in 20,000 cells gives 3.2 m; by 1,595 m, it gives 42 ft.
        var alone = new TiledMap(subject);
        Assert.Equal((5, 440), (alone.Cells.Cell, alone.Cells.Columns));
        Assert.Equal(-1097.5, alone.Cells.CellCentre(0, 0).X, 1e-9);
        var together = new TiledMap(subject, aligned);
        Assert.Equal(50 * 0.3048, together.Cells.Cell, 1e-9);
        Assert.InRange(together.Cells.CellCentre(0, 0).Y, 1595 - 7.62, 1595 + 7.62);
    }

    [Fact]
    public void Parts_made_apart_merge_to_the_whole_map()
    {
        MapSubject subject = MapSubject.Levels(Flat());
        var map = new TiledMap(subject, Long);
        var cache = new MemoryTileCache();

        map.Make(map.MissingTiles(new MapPart(2, 2), cache), cache);
        Assert.Equal<int>([0, 2], map.MissingTiles(MapPart.Whole, cache));
        Assert.Throws<StudyException>(() => map.Merge(cache).Grid);

        map.Make(map.MissingTiles(new MapPart(1, 2), cache), cache);
        Assert.Equal(
            MapStudy.Run(subject, Long).Rows().SelectMany(row => row),
            map.Merge(cache).Rows().SelectMany(row => row)
        );
    }

    [Fact]
    public void A_tile_of_the_wrong_size_counts_as_missing()
    {
        var cache = new MemoryTileCache();
        cache.Write(0, [60, 61]);

        Assert.Equal<int>([0], new TiledMap(MapSubject.Levels(Flat()), Small).MissingTiles(MapPart.Whole, cache));
    }

    [Fact]
    public void It_reports_its_progress_and_can_be_cancelled()
    {
        static void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            MapStudy.Run(MapSubject.Levels(Flat()), Long, progress, cancellation);

        StudyCall.AssertProgressRisesToOne(Study);
        StudyCall.AssertStopsWhenCancelled(Study);
    }

    [Fact]
    public void Cancelling_keeps_the_finished_tiles()
    {
        using var stop = new CancellationTokenSource();
        var map = new TiledMap(MapSubject.Levels(Flat()), Long);
        var cache = new MemoryTileCache();
        var progress = new Reported<StudyProgress>(_ =>
        {
            if (cache.Read(0) is not null)
            {
                stop.Cancel();
            }
        });

        Assert.ThrowsAny<OperationCanceledException>(() => map.Make([0, 1, 2], cache, progress, stop.Token));
        Assert.DoesNotContain(0, map.MissingTiles(MapPart.Whole, cache));
        Assert.Contains(2, map.MissingTiles(MapPart.Whole, cache));
        Assert.ThrowsAny<OperationCanceledException>(() => map.Make([], cache, cancellation: stop.Token));
    }

    [Fact]
    public void What_cannot_be_mapped_is_refused()
    {
        Assert.Throws<StudyException>(() => MapSubject.Levels(new Site()));
        Assert.Throws<StudyException>(() => MapSubject.InsertionLoss(Flat()));
        Assert.ThrowsAny<ArgumentException>(() => new MapOptions { Spacing = M(0) });
        Assert.ThrowsAny<ArgumentException>(() => new MapOptions { Height = M(-1) });
        Assert.ThrowsAny<ArgumentException>(() => new MapOptions { Area = MapArea.Around(Place, Place) });
        Assert.ThrowsAny<ArgumentException>(() => new MapPart(3, 2));

        TooManyCellsException error = Assert.Throws<TooManyCellsException>(() =>
            MapStudy.Run(MapSubject.Levels(Flat()), Small with { MostCells = 99 })
        );
        Assert.Equal((100, 99), (error.Cells, error.Limit));
    }
}
