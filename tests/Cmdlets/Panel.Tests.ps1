BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Invoke-Panel([string] $Name) {
        Import-Csv (Get-FaultFile "many/panel-$Name.csv") | Invoke-PanelAnalysis -Draws 19 -Seed 1 @args
    }
}

Describe 'Invoke-PanelAnalysis' {
    It 'names a member that shows a relation where the panel does not' {
        $panel = Import-FaultFile 'many/panel-one-member.csv' | Invoke-PanelAnalysis -Draws 99 -Seed 1
        $shown = @($panel.Members.Where({ $_.AdjustedRelationPValue -le 0.05 }).Group)
        $shown.Count | Should -Be 1
        $panel.Reason | Should -Match "\b$($shown[0])\b"
    }

    It 'has the same seasons for members that start in different ones' {
        $seasons = (Invoke-Panel cycle -Seasonal -Period 4).MeanGroup[2..4].Estimate
        Assert-Close 8 ($seasons | Measure-Object -Maximum).Maximum 0.5
    }

    It 'gives all members the seasons that some have, unless told not to' {
        $rows = foreach ($seed in 1..6) {
            New-SlmSeries 80 -D 0 -Seed $seed | ForEach-Object { [pscustomobject]@{ Group = "g$seed"; Time = $_.Time; X = $_.X; Y = $_.Y + ($seed -le 3 ? 6 * ($_.Time % 4) : 0) } }
        }
        $unasked, $asked = @{}, @{ Period = 4 } | ForEach-Object { $rows | Invoke-PanelAnalysis -Draws 19 -Seed 1 @_ }
        $unasked.SeriesCount | Should -Be 6
        $unasked.MeanGroup.Estimate | Should -Be $asked.MeanGroup.Estimate
        ($rows | Invoke-PanelAnalysis -Seasonal:$false -Draws 19 -Seed 1).MeanGroup.Name | Should -Be b0, b1
    }

    It 'finds a turning point in any units' {
        $rows = Import-FaultFile 'many/panel-large-x.csv'
        $points = foreach ($unit in 1e-7, 1, 1e5) {
            $model = ($rows | Select-Object Group, Time, @{ Name = 'X'; Expression = { $unit * $_.X } }, Y | Invoke-PanelAnalysis -Model Quadratic -Draws 19).Models[0]
            , @($model.MeanGroupTurningPoint, $model.CommonEffectsTurningPoint | ForEach-Object { $_.X, $_.Lower, $_.Upper } | ForEach-Object { $_ / $unit })
        }
        foreach ($i in 0..5) {
            $points[0][$i] | Should -BeGreaterThan 1e6
            1, 2 | ForEach-Object { Assert-Close 1 ($points[$_][$i] / $points[0][$i]) 1e-6 }
        }
    }

    It 'gives no common-effects estimate of a term that all members share' {
        $panel = Invoke-Panel break -BreakAt 1999 -Trend Linear
        Assert-Close 0.2 $panel.MeanGroup[3].Estimate 0.03
        $panel.CommonEffects.Name | Should -Be b0, b1
        "$($panel.Notes)" | Should -Match 'trend, break 1999.*absorb'
    }

    It 'keeps the members of <Name> that lack a term' -ForEach @(
        @{ Name = 'late-start'; Terms = @{ BreakAt = 1980 }; Term = 'break 1980'; Count = 6 }
        @{ Name = 'dummy'; Terms = @{ ControlColumn = 'Euro' }; Term = 'Euro'; Count = 12 }
    ) {
        $panel = Invoke-Panel $Name @Terms
        $panel.SeriesCount | Should -Be $Count
        $panel.MeanGroup.Name | Should -Contain $Term
        "$($panel.Notes)" | Should -Match "without.*$Term"
    }

    It 'takes a shared control for an observed common factor' {
        Assert-Close 0.7 (Invoke-Panel oil -ControlColumn Oil).CommonEffects[1].Estimate 0.1
    }

    It 'names an aggregate, whatever it is called' {
        $rows = Import-Csv (Get-FaultFile 'many/panel-world.csv')
        $rows.Where({ $_.Country -eq 'World' }).ForEach({ $_.Country = 'C12' })
        "$(($rows | Invoke-PanelAnalysis -Draws 19).Notes)" | Should -Match 'C12.*aggregate'
        "$((Invoke-Panel break).Notes)" | Should -Not -Match 'aggregate|units'
    }

    It 'names a member in other units' {
        $panel = Invoke-Panel units
        $odd = ($panel.Members | Sort-Object Slope)[-1].Group
        "$($panel.Notes)" | Should -Match "$odd.*units"
    }

    It 'is not upset by dates that one member alone has' {
        $days = (0..349).ForEach({ ([datetime] '2020-01-06').AddDays($_) }).Where({ $_.DayOfWeek -notin 'Saturday', 'Sunday' })
        $factor = (New-SlmSeries 250 -D 0 -Seed 100).X
        $rows = foreach ($seed in 1..15) {
            $own = New-SlmSeries 250 -D 0 -Correlation 0 -Seed $seed
            foreach ($t in 0..249) { [pscustomobject]@{ Group = "g$seed"; Date = $days[$t]; X = $own[$t].X + $factor[$t]; Y = $own[$t].Y + 3 * $factor[$t]; Holiday = $t % 15 -eq 14 } }
        }
        $without, $with = '', 'g1' | ForEach-Object {
            $open = $_
            ($rows.Where({ -not $_.Holiday -or $_.Group -eq $open }) | Invoke-PanelAnalysis -Draws 19).CommonEffects[1].StandardError
        }
        $with / $without | Should -BeLessThan 1.5
    }

    It 'warns of too few draws' {
        "$((Invoke-Panel break -Alpha 0.01).Notes)" | Should -Match 'too few draws to resolve Alpha = 0.01'
    }
}

Describe 'A member of a panel' {
    BeforeEach {
        $rows = foreach ($member in 1..5) {
            New-SlmSeries 60 -D 0 -Seed $member | Select-Object @{ Name = 'Group'; Expression = { $member } }, Time, X, Y,
            @{ Name = 'Z'; Expression = { $member -eq 1 ? 0.3 + 5e-17 * ($_.Time % 2) : $_.Time -gt 20 + 3 * $member ? 1 : 0 } }
        }
    }

    It 'is not said to be in other units for one typo' {
        $rows[30].Y += 500
        "$(($rows | Invoke-PanelAnalysis -Model Linear -ImpulseAt 31 -Draws 19).Notes)" | Should -Not -Match 'other units'
    }

    It 'is kept if a control is constant in it but for rounding' {
        ($rows | Invoke-PanelAnalysis -Model Linear -ControlColumn Z -Draws 19).Members.Count | Should -Be 5
    }
}

Describe 'A panel with a common trend' {
    BeforeAll {
        $trend = (New-SlmSeries 40 -D 0 -Seed 99).X
        $rows = foreach ($seed in 1..10) {
            $t = 0
            New-SlmSeries 40 -D 0 -Seed $seed | ForEach-Object { [pscustomobject]@{ Group = "g$seed"; Time = 1980 + $t; X = $_.X; Y = $_.Y + (1 + $seed / 10) * $trend[$t++] } }
        }
        $panel = $rows | Invoke-PanelAnalysis -Draws 99 -Seed 1
    }

    It 'gives both findings, and keeps the meaning of Outcome' {
        $panel.Outcome, $panel.RelationShown, $panel.RelationShownWithFactors | Should -Be 'Inconclusive', $false, $true
        $panel | Out-String | Should -Match 'Cointegrated apart from common trends'
        [math]::Abs($panel.CommonFactorTest.Slope - 1) | Should -BeLessThan 0.1
        ($panel | ConvertTo-CointegrationTable -Table Tests).Test | Should -Contain 'CIPS'
    }

    It 'takes its lags and factors, and refuses wrong ones' {
        $test = ($rows | Invoke-PanelAnalysis -Draws 19 -Seed 1 -Lag 2 -CommonFactors 2).CommonFactorTest
        $test.Lag, $test.CommonFactors | Should -Be 2, 2
        Assert-Refused InvalidArgument { $rows | Invoke-PanelAnalysis -CommonFactors 0 } 'CommonFactors'
    }
}
