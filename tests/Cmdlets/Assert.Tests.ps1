BeforeAll {
    . $PSScriptRoot/Common.ps1

    # y = x + an AR(1) error, with what Added gives each row. The error's standard deviation is 1.15.
    function New-Line([string] $Group, [scriptblock] $Added = { 0 }, [double] $Root = 0.5, [int] $Seed = 1) {
        New-SlmSeries 300 -D 0 -ErrorAR $Root -Sigma 1 -Seed $Seed | ForEach-Object {
            $row = [ordered]@{ Date = ([datetime] '2020-01-01').AddDays($_.Time - 1); X = $_.X; Y = $_.Y + (& $Added $_) }
            if ($Group) { $row.Group = $Group }
            [pscustomobject] $row
        }
    }

    $line, $walks = (New-Line), (New-Line -Root 1 -Seed 5)
    $shifted = New-Line -Added { 6 * ($_.Time -gt 200) }
}

Describe 'Assert-Relation' {
    It 'passes <Name> in silence' -ForEach @(
        @{ Name = 'arrays'; Run = { Assert-Relation -X $line.X -Y $line.Y -Slope 0.9, 1.1 -MaximumHalfLife 3 } }
        @{ Name = 'rows'; Run = { $line | Assert-Relation -Slope '0.9', ([double]::PositiveInfinity) } }
        @{ Name = 'groups'; Run = { (New-Line A) + (New-Line B -Seed 2) | Group-Object Group | Assert-Relation } }
        @{ Name = 'a saved analysis'; Run = { $line | Invoke-CointegrationAnalysis -Seed 1 | ConvertTo-CliXml | ConvertFrom-CliXml | Assert-Relation } }
        @{ Name = 'the last regime'; Run = { ($shifted | Get-RelationRegime -Seed 1)[-1] | Assert-Relation } }
        @{ Name = 'a formula that is a line'; Run = { $line | Assert-Relation -Formula 'b*x' -Slope 0.9, 1.1 } }
        @{ Name = 'a late break that the model has'; Run = { New-Line -Added { 20 * ($_.Time -gt 290) } | Assert-Relation -BreakAt 2020-10-17 } }

    ) {
        & $Run | Should -BeNullOrEmpty
    }

    It 'says that no relation is shown, with the p-value of a plain fit on every run' {
        $p = '{0:G2}' -f ($walks | Get-RegressionFit).RelationPValue
        1..3 | ForEach-Object {
            Assert-Refused AssertionFailed { $walks | Assert-Relation } "Expected a steady relation of Y to X, but none is shown from 2020-01-01 to 2020-10-26 (p = $p)."
        }
    }

    It 'dates a change as the analysis does, given <_>' -ForEach 'data', 'the analysis', 'a fit' {
        $analysis = $shifted | Invoke-CointegrationAnalysis -Seed 1
        $source = @{ 'data' = $shifted; 'the analysis' = $analysis; 'a fit' = $shifted | Get-RegressionFit }[$_]
        $date = $analysis.Regimes[1].From.ToString('yyyy-MM-dd')
        Assert-Refused AssertionFailed { $source | Assert-Relation } "but it changed about $date"
        Assert-Refused AssertionFailed { $source | Assert-Relation -KnownRelation } "but it changed about $date"
    }

    It 'fails on a break in the last <Points>' -ForEach @(
        @{ Points = 1; Size = -10; Words = 'far below the fit since 2020-10-26' }
        @{ Points = 2; Size = 1000; Words = 'far above the fit since 2020-10-25' }
        @{ Points = 4; Size = 8; Words = 'far above the fit since 2020-10-23' }
    ) {
        $late = New-Line -Added { $Size * ($_.Time -gt 300 - $Points) }
        Assert-Refused AssertionFailed { $late | Assert-Relation } $Words
        Assert-Refused AssertionFailed { $late | Assert-Relation -KnownRelation } $Words
    }

    It 'sees a late break behind an early bad tick' {
        $late = New-Line -Added { 500 * ($_.Time -eq 100) + 12 * ($_.Time -gt 298) }
        Assert-Refused AssertionFailed { $late | Assert-Relation -KnownRelation } 'far above the fit since 2020-10-25'
    }

    It 'judges a slope by its estimate, and gives the interval' {
        $fit = $line | Get-RegressionFit
        $found = 'it is {0:G3} (95% interval {1:G3} to {2:G3}).' -f $fit.Slope, $fit.SlopeLower, $fit.SlopeUpper
        Assert-Refused AssertionFailed { $line | Assert-Relation -Slope 2, 3 } "Expected a slope of 2 to 3 in the relation of Y to X, but from 2020-01-01 to 2020-10-26 $found"
        $line | Assert-Relation -Slope ($fit.Slope - 1e-6), ($fit.Slope + 1e-6)
        Assert-Refused AssertionFailed { $line | Assert-Relation -Slope ($fit.Slope + 2e-6), 2 } ('it is {0:G7}' -f $fit.Slope)
    }

    It 'judges a half-life by its estimate' {
        $life = ($line | Get-ErrorCorrection).HalfLife
        $line | Assert-Relation -MaximumHalfLife $life
        Assert-Refused AssertionFailed { $line | Assert-Relation -MaximumHalfLife ($life / 2) } ('it is {0:G3} (95%' -f $life)
    }

    It 'takes a known relation on trust, and estimates it with an interval' {
        $slow = New-Line -Added { 20 * [math]::Sin($_.Time * [math]::PI / 75) }
        Assert-Refused AssertionFailed { $slow | Assert-Relation } 'none is shown'
        ($slow | Assert-Relation -KnownRelation -PassThru).SlopeLower | Should -Be ($slow | Get-RegressionFit -Estimator LowFrequency).SlopeLower
    }

    It 'names every group that fails, and passes none on' {
        $gappy = New-Line Gappy
        $gappy[50].Y = $null
        $rows = (New-Line Good) + (New-Line Loose -Root 1 -Seed 5) + $gappy + (New-Line Steep { $_.X })
        $passed = [Collections.Generic.List[object]]::new()
        { $rows | Assert-Relation -Slope 0.9, 1.1 -PassThru | ForEach-Object { $passed.Add($_) } } |
            Should -Throw -ErrorId 'AssertionFailed,*' "3 of 4 series fail.`nLoose: *none is shown*`nGappy: *`nSteep: Expected a slope*"
        $passed | Should -BeNullOrEmpty
    }

    It 'fails for a group that an earlier cmdlet of its pipeline lost, and of that pipeline alone' {
        $rows = (New-Line Good) + (New-Line Short)[0..1]
        Assert-Refused AssertionFailed { $rows | Get-RegressionFit -ErrorAction SilentlyContinue | Assert-Relation } 'Short: '
        $line | Assert-Relation
    }

    It 'cannot pass with <Name>' -ForEach @(
        @{ Name = 'no input'; Id = 'NoData'; Run = { Assert-Relation } }
        @{ Name = 'an empty pipeline'; Id = 'NoData'; Run = { @() | Assert-Relation -KnownRelation } }
        @{ Name = 'null'; Id = 'NoData'; Run = { $null | Assert-Relation } }
        @{ Name = 'null beside a fit'; Id = 'NoData'; Run = { ($line | Get-RegressionFit), $null | Assert-Relation } }
        @{ Name = 'null arrays'; Id = 'NoData'; Run = { Assert-Relation -X $null -Y $null } }
        @{ Name = 'NaN'; Id = 'MissingValue'; Run = { New-Line -Added { $_.Time -eq 9 ? [double]::NaN : 0 } | Assert-Relation } }
        @{ Name = 'too few points to seek a change'; Id = 'TooFewPoints'; Run = { $line[0..24] | Assert-Relation -KnownRelation } }
        @{ Name = 'the slope of a curve'; Id = 'AssertionFailed'; Run = { $line | Assert-Relation -Model Quadratic -Slope 0, 2 } }
        @{ Name = 'the slope of a bent line'; Id = 'AssertionFailed'; Run = { $line | Assert-Relation -BreakAt 2020-06-01 -BreakIn Slope -Slope 0, 2 } }
        @{ Name = 'no half-life'; Id = 'AssertionFailed'; Run = { $walks | Assert-Relation -MaximumHalfLife 1e9 } }
    ) {
        Assert-Refused $Id $Run
    }

    It 'refuses bounds that are missing, reversed or no numbers' {
        foreach ($bounds in $null, @(), 1, (1.1, 0.9), ($null, 1.1), (0.9, [double]::NaN), ('0,9', '1,1'), (0, 1, 2)) {
            Assert-Refused InvalidArgument { $line | Assert-Relation -Slope $bounds } '-Slope'
        }
        foreach ($most in $null, '', 0, [double]::NaN, (5, 6)) {
            Assert-Refused InvalidArgument { $line | Assert-Relation -MaximumHalfLife $most } '-MaximumHalfLife'
        }
    }

    It 'ends a script on <Call> under <Preference>' -ForEach @(
        @{ Preference = 'Continue'; Call = 'New-SlmSeries 99 -Seed 1 | Assert-Relation -Slope 2, 3' }
        @{ Preference = 'SilentlyContinue'; Call = '$null | Assert-Relation -ErrorAction Ignore' }
        @{ Preference = 'Continue'; Call = 'New-SlmSeries 99 -Seed 1 | Assert-Relation -Slope $null' }
    ) {
        Invoke-NewProcess "Import-Module '$manifest'; `$ErrorActionPreference = '$Preference'; 'before'; $Call; 'after'" 2> $null | Should -Be 'before'
        $LASTEXITCODE | Should -Be 1
    }
}

# The dates are those of the central banks' announcements.
Describe 'A known peg' {
    It '<Group> fails <Days> trading days after its end' -ForEach @(
        @{ Group = 'CHF*'; End = '2015-01-15'; Days = 1 }
        @{ Group = 'THB*'; End = '1997-07-02'; Days = 1 }
        @{ Group = 'GBP*'; End = '1992-09-16'; Days = 2 }
        @{ Group = 'GBP*'; End = '1992-09-16'; Days = 125 }
    ) {
        $rows = Import-CointegrationData (Get-SharedFile cases/changes/pegs-ended.csv.gz) -XColumn anchor -YColumn pegged -LogX -LogY -Group $Group
        $held = $rows.Where({ $_.Time -lt $End })
        $held | Assert-Relation -KnownRelation
        Assert-Refused AssertionFailed { $rows | Select-Object -First ($held.Count + $Days) | Assert-Relation -KnownRelation } "since $($End.Substring(0, 7))"
    }
}
