using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Follows a percentage through arithmetic, so that it is not divided by a hundred a second time.</summary>
internal static class Origins
{
    /// <summary>The origin of the result of an operation.</summary>
    public static Origin Of(char operation, Quantity left, Quantity right)
    {
        Origin first = Of(left);
        Origin second = Of(right);
        if (first == Origin.Unclear || second == Origin.Unclear)
        {
            return Origin.Unclear;
        }

        return operation switch
        {
            '+' or '-' => OfSum(left, first, second),
            '*' when second == Origin.Share => Origin.Share,
            '*' when first == Origin.Growth => second,

            // A quotient or a power is of the same kind as what is divided or raised.
            _ => first,
        };
    }

    private static Origin Of(Quantity quantity) =>
        quantity.Dimension == Dimension.Percent ? Origin.Share : quantity.Origin;

    private static Origin OfSum(Quantity left, Origin first, Origin second)
    {
        if (first == second)
        {
            return first;
        }

        bool isFromOne = first == Origin.Growth || (first == Origin.Plain && left.Value == 1);
        return isFromOne && second != Origin.Plain ? Origin.Growth : Origin.Unclear;
    }
}
