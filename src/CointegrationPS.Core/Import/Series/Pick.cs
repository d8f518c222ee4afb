namespace CointegrationPS.Import.Series;

/// <summary>A column of values; with a label, only the rows that have it.</summary>
internal sealed record Pick(TableReader Home, int Column, string Name, string? Label = null)
{
    /// <summary>If set, the series is computed from its parts.</summary>
    public ColumnFormula? Formula { get; init; }

    /// <summary>Whether an expression takes its sign off.</summary>
    public bool IsUnsigned { get; init; }

    public Pick[] Parts
    {
        get => field ?? [this];
        init;
    }

    public Pick Called(string name) => this with { Name = name };
}
