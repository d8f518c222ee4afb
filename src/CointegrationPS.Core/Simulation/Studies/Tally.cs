namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// What one shard has found for one design. Counts add up in any order, which is why splitting and resuming change
/// nothing.
/// </summary>
internal sealed class Tally
{
    public required int Done { get; set; }

    /// <summary>By cell, then by level.</summary>
    public required int[] Rejections { get; init; }

    public required int[] Undefined { get; init; }

    /// <summary>Each replication's statistics and p-values, if the study keeps them.</summary>
    public required List<double[]> Outcomes { get; init; }

    public static Tally Empty(int cells, int levels) =>
        new()
        {
            Done = 0,
            Rejections = new int[cells * levels],
            Undefined = new int[cells],
            Outcomes = [],
        };

    public void Add(double[] outcomes, Study study)
    {
        Done++;
        for (int cell = 0; cell < Undefined.Length; cell++)
        {
            double p = outcomes[(2 * cell) + 1];
            Undefined[cell] += double.IsNaN(p) ? 1 : 0;
            for (int level = 0; level < study.Alphas.Length; level++)
            {
                Rejections[(cell * study.Alphas.Length) + level] += p <= study.Alphas[level] ? 1 : 0;
            }
        }

        if (study.PerReplication)
        {
            Outcomes.Add(outcomes);
        }
    }
}
