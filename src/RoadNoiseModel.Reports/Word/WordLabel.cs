using System.Xml.Linq;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Reports.DrawingXml;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>Writes a <see cref="Label"/> as a text box with no border.</summary>
internal static class WordLabel
{
    /// <summary>A box is longer than its text by this part and an em, so that a wider face does not wrap.</summary>
    private const double SpareLength = 0.15;

    /// <summary>Ems of room under the line, since Word cuts off what passes the foot of a box.</summary>
    private const double SpareDepth = 0.4;

    /// <summary>Null if there is nothing to write.</summary>
    public static XElement? Of(Label label, Vec2 drawingSize, XAttribute[] identity)
    {
        if (string.IsNullOrWhiteSpace(label.Text))
        {
            return null;
        }

        (Box box, Anchor anchor) = BoxOf(label, drawingSize);
        XElement line = Line(label, anchor);
        XElement body = Wps(
            "bodyPr",
            Is("rot", 0),
            Is("vert", "horz"),
            Is("wrap", "square"),
            new[] { Is("lIns", 0), Is("tIns", 0), Is("rIns", 0), Is("bIns", 0) },
            Is("anchor", "t"),
            Is("anchorCtr", 0),
            A("noAutofit")
        );
        return Wps(
            "wsp",
            Wps("cNvPr", identity),
            Wps("cNvSpPr", Is("txBox", 1)),
            Unseen(box),
            Wps("txbx", W("txbxContent", label.ReadsUpward ? Upward(line, box) : [line])),
            body
        );
    }

    /// <summary>
    /// The spare length lies away from the anchor. A box that passed the drawing's edge would stretch the group, so
    /// near an edge the text is held by its other end.
    /// </summary>
    private static (Box Box, Anchor Anchor) BoxOf(Label label, Vec2 drawingSize)
    {
        Box text = label.Bounds;
        double roomBefore = label.ReadsUpward ? drawingSize.Y - text.High.Y : text.Low.X;
        double roomAfter = label.ReadsUpward ? text.Low.Y : drawingSize.X - text.High.X;
        double roomUnder = label.ReadsUpward ? drawingSize.X - text.High.X : drawingSize.Y - text.High.Y;
        double spare = (label.Length * SpareLength) + label.Size;
        Anchor anchor = label.Anchor switch
        {
            Anchor.Start when roomAfter >= spare => Anchor.Start,
            Anchor.End when roomBefore >= spare => Anchor.End,
            Anchor.Middle when Math.Min(roomBefore, roomAfter) >= spare / 2 => Anchor.Middle,
            _ => roomAfter >= roomBefore ? Anchor.Start : Anchor.End,
        };
        double shareBefore = anchor switch
        {
            Anchor.Start => 0,
            Anchor.Middle => 0.5,
            _ => 1,
        };
        double before = Math.Min(spare * shareBefore, roomBefore);
        double after = Math.Min(spare * (1 - shareBefore), roomAfter);
        double under = Math.Min(label.Size * SpareDepth, roomUnder);
        Box box = label.ReadsUpward
            ? Box.Around(text.Low - new Vec2(0, after), text.High + new Vec2(under, before))
            : Box.Around(text.Low - new Vec2(before, 0), text.High + new Vec2(after, under));
        return (box, anchor);
    }

    /// <summary>
    /// A table of one turned cell, which fills the box. Word could turn the box's own text, but LibreOffice 7.4 does
    /// not do so within a group, and sets it a few letters to a line.
    /// </summary>
    private static XElement[] Upward(XElement line, Box box)
    {
        int width = (int)(2 * box.Half.X * TwipsPerPoint);
        int height = (int)(2 * box.Half.Y * TwipsPerPoint);
        XElement margins = W("tblCellMar", Width("left", 0), Width("right", 0));
        XElement cell = W("tc", W("tcPr", Width("tcW", width), Valued("textDirection", "btLr")), line);
        XElement table = W(
            "tbl",
            W("tblPr", Width("tblW", width), W("tblLayout", Set("type", "fixed")), margins),
            W("tblGrid", W("gridCol", Set("w", width))),
            W("tr", W("trPr", W("cantSplit"), W("trHeight", Set("val", height), Set("hRule", "exact"))), cell)
        );
        return [table, Styled("TableEnd")];
    }

    private static XElement Line(Label label, Anchor anchor)
    {
        // Word's type comes in half points. Rounding up could make labels touch.
        int halfPoints = (int)Math.Floor(label.Size * 2);
        XElement Type() =>
            W("rPr", label.IsBold ? W("b") : null, Valued("color", Hex(label.Color)), Valued("sz", halfPoints));

        string side = anchor switch
        {
            Anchor.Start => "left",
            Anchor.Middle => "center",
            _ => "right",
        };

        // The paragraph's own mark has the same type, or it would make the line higher.
        return Styled("FigureLabel", Run(OfficeText.OneLine(label.Text), Type())).With(Valued("jc", side)).With(Type());
    }
}
