using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>Counts made by different versions of an algorithm must never be added up.</summary>
internal static class StudyAlgorithms
{
    /// <summary>Only those that the study uses, so that a change to any other leaves its checkpoint usable.</summary>
    public static SortedDictionary<string, int> Of(Study study)
    {
        IFormTest[] tests = study.TestsFor(study.Designs[0]);
        bool Uses(TestMethod method) =>
            study.Methods.Contains(method) && tests.OfType<IStatistic>().Any(statistic => statistic.Supports(method));
        Algorithm?[] used =
        [
            SeriesGenerator.Algorithm,
            Uses(TestMethod.Subsampling) ? Subsampler.Algorithm : null,
            Uses(TestMethod.Bootstrap) ? Sieve.Algorithm : null,
            .. tests.Select(test => new Algorithm(test.Name, test.Version)),
            .. tests.OfType<ISelfCalibratedTest>().Select(test => test.World),
        ];
        return new(
            used.OfType<Algorithm>().Distinct().ToDictionary(entry => entry.Name, entry => entry.Version),
            StringComparer.Ordinal
        );
    }

    /// <summary>The first algorithm whose versions differ, in words; null if there is none.</summary>
    public static string? Difference(SortedDictionary<string, int> stored, SortedDictionary<string, int> wanted) =>
        stored
            .Keys.Union(wanted.Keys)
            .Where(name => stored.GetValueOrDefault(name) != wanted.GetValueOrDefault(name))
            .Select(name =>
                $"the algorithm {name} has version {stored.GetValueOrDefault(name)}, "
                + $"not {wanted.GetValueOrDefault(name)}"
            )
            .FirstOrDefault();
}
