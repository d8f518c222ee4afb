using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SnuSpecification")]
[OutputType(typeof(KernelTestResult), typeof(bool))]
public sealed class TestSnuSpecificationCommand : KernelTestCommand
{
    private protected override IStatistic Statistic => new SnuStatistic();
}
