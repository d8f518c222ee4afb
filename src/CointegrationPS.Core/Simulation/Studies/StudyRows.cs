namespace CointegrationPS.Simulation.Studies;

/// <summary>The rows that users see, from one shard or from all of them.</summary>
internal static class StudyRows
{
    public static IEnumerable<MonteCarloRow> From(params ShardState[] shards)
    {
        Study study = shards[0].Study;
        foreach ((int d, SeriesDesign design) in study.Designs.Index())
        {
            string model = design.Model.Create().Name;
            (int Replication, double[] Values)[] outcomes =
            [
                .. shards
                    .SelectMany(shard =>
                        shard.Tallies[d].Outcomes.Select((values, position) => (shard.Replication(position), values))
                    )
                    .OrderBy(outcome => outcome.Item1),
            ];
            foreach ((int c, StudyCell cell) in StudyCell.All(study, design).Index())
            {
                IEnumerable<MonteCarloRow> rows = study.PerReplication
                    ? outcomes.Select(outcome => new MonteCarloReplication(study, design, model, cell)
                    {
                        Replication = outcome.Replication,
                        Statistic = Defined(outcome.Values[2 * c]),
                        PValue = Defined(outcome.Values[(2 * c) + 1]),
                    })
                    : study.Alphas.Select(
                        (alpha, level) =>
                            new MonteCarloResult(study, design, model, cell)
                            {
                                Alpha = alpha,
                                Replications = shards.Sum(shard => shard.Tallies[d].Done),
                                Undefined = shards.Sum(shard => shard.Tallies[d].Undefined[c]),
                                Rejections = shards.Sum(shard =>
                                    shard.Tallies[d].Rejections[(c * study.Alphas.Length) + level]
                                ),
                            }
                    );
                foreach (MonteCarloRow row in rows)
                {
                    yield return row;
                }
            }
        }
    }

    private static double? Defined(double value) => double.IsNaN(value) ? null : value;
}
