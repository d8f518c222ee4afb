using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>
/// Reads the bytes of a .dta in turn. Every count that the file states passes through <see cref="Take"/>, which checks
/// it against what is left, before anything of that size is made.
/// </summary>
internal sealed class DtaCursor(ReadOnlyMemory<byte> bytes, TableRequest request)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    public bool IsBigEndian { get; set; }

    /// <summary>From format 117 each section stands between tags. In earlier ones no tag is looked for.</summary>
    public bool HasTags { get; init; }

    public bool IsAtEnd => _rest.IsEmpty;

    /// <summary>A number of up to eight bytes, in the file's order.</summary>
    public ulong Unsigned(ReadOnlySpan<byte> field)
    {
        ulong value = 0;
        for (int i = 0; i < field.Length; i++)
        {
            value = (value << 8) | field[IsBigEndian ? i : field.Length - 1 - i];
        }

        return value;
    }

    /// <summary>So many items of one size.</summary>
    public ReadOnlyMemory<byte> Take(ulong count, long size = 1)
    {
        request.Work.ThrowIfCancelled();

        // By division, since the product of a damaged count may overflow.
        if (size > 0 && count > (ulong)(_rest.Length / size))
        {
            throw Damaged("It has fewer bytes than it states");
        }

        ReadOnlyMemory<byte> taken = _rest[..(int)(count * (ulong)size)];
        _rest = _rest[taken.Length..];
        return taken;
    }

    /// <summary>As <see cref="Take"/>, but they are read by a cursor that cannot leave them.</summary>
    public DtaCursor Block(ulong count, long size = 1) => new(Take(count, size), request) { IsBigEndian = IsBigEndian };

    public ulong Number(int size) => Unsigned(Take(1, size).Span);

    /// <summary>Whether the mark comes next, in which case it is passed.</summary>
    public bool Skips(string mark)
    {
        bool isNext = _rest.Length >= mark.Length && Ascii.Equals(_rest.Span[..mark.Length], mark);
        _rest = isNext ? _rest[mark.Length..] : _rest;
        return isNext;
    }

    public void Tag(string tag)
    {
        if (HasTags && !Skips(tag))
        {
            throw Damaged($"It lacks the mark {tag} ");
        }
    }

    public T Within<T>(string tag, Func<T> read)
    {
        Tag($"<{tag}>");
        T content = read();
        Tag($"</{tag}>");
        return content;
    }

    public CointegrationException Damaged(string reason) =>
        request.Unreadable($"is a Stata file that is damaged or cut short. {reason}. Fetch or save it again.");
}
