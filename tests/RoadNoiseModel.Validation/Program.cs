using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Validation;

foreach (GeneratedFile file in Page.Files())
{
    OutputFile.WriteText(file.Path, [], writer => writer.Write(file.Text));
    Console.WriteLine($"Wrote {Path.GetRelativePath(Repository.Root, file.Path)}");
}
