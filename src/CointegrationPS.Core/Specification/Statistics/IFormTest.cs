namespace CointegrationPS.Specification.Statistics;

/// <summary>An entry of the catalogue: an <see cref="IStatistic"/> or an <see cref="ISelfCalibratedTest"/>.</summary>
internal interface IFormTest
{
    /// <summary>As it stands in the catalogue.</summary>
    string Name { get; }

    /// <summary>As it prints in a sentence.</summary>
    string Label => Name;

    /// <summary>Checkpoints record it. It must rise with any change to the numbers that the test gives.</summary>
    int Version { get; }
}
