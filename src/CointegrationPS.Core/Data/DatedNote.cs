namespace CointegrationPS.Data;

/// <summary>A note about certain times, which a window of the series words anew or leaves out.</summary>
internal sealed record DatedNote(string Text, TimePoint[] Times, Func<TimePoint[], string> Word)
{
    public string? Within(TimePoint first, TimePoint last) =>
        Array.FindAll(Times, time => time.Key >= first.Key && time.Key <= last.Key) is [_, ..] inside
            ? Word(inside)
            : null;
}
