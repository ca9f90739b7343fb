using System.Text.RegularExpressions;

namespace RoadNoiseModel.Reports;

/// <summary>Gives the sheets of one workbook names that Excel accepts.</summary>
internal sealed partial class SheetNames
{
    public const string About = "About";

    private const int Longest = 31;

    /// <summary>Excel keeps "History" for itself.</summary>
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History", About };

    /// <summary>A name like the one wanted, which no other sheet has.</summary>
    public string Take(string wanted)
    {
        string legal = Forbidden().Replace(OfficeText.OneLine(wanted), " ").Trim(' ', '\'');
        string stem = legal.Length > 0 ? legal : "Table";
        string name = Cut(stem, Longest);
        for (int copy = 2; !taken.Add(name); copy++)
        {
            string ending = $" ({copy})";
            name = Cut(stem, Longest - ending.Length) + ending;
        }

        return name;
    }

    private static string Cut(string name, int length)
    {
        if (name.Length <= length)
        {
            return name;
        }

        int end = char.IsHighSurrogate(name[length - 1]) ? length - 1 : length;
        return name[..end].TrimEnd(' ', '\'');
    }

    /// <summary>Signs that a name may not hold, and the start of what Excel would read as a letter's code.</summary>
    [GeneratedRegex(@"[\[\]:*?/\\]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Forbidden();
}
