BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 150 -D 0 -ErrorAR 0.3 -Sigma 1 -Seed 1
    $other = (New-SlmSeries 150 -D 0 -Seed 2).X
    $number = '[\d.E-]+'

    function Get-Fit([string] $XName, [string] $Control) {
        Get-RegressionFit -X $series.X -Y $series.Y -XName $XName -Control @{ $Control = $other } @args
    }

    # Rows as observations are exported, so that no name is looked up in a file.
    function Get-Row([string] $XName, [string] $YName, [string] $Control) {
        0..149 | ForEach-Object {
            [pscustomobject]@{
                Time = $_ + 1; X = $series[$_].X; Y = $series[$_].Y; XName = $XName; YName = $YName; ControlNames = $Control
                $Control = $other[$_]
            }
        }
    }
}

Describe 'A name that is an expression' {
    It 'is a factor as <Factor>' -ForEach @(
        @{ Name = 'GS10 - TB3MS'; Factor = '(GS10 - TB3MS)' }
        @{ Name = 'M2SL / CPIAUCSL'; Factor = '(M2SL / CPIAUCSL)' }
        @{ Name = 'log(A) - log(B)'; Factor = '(log(A) - log(B))' }
        @{ Name = '[Real GDP] / Pop'; Factor = '([Real GDP] / Pop)' }
        @{ Name = '-A'; Factor = '(-A)' }
        @{ Name = 'A^2'; Factor = '(A^2)' }
        @{ Name = 'log((A - B) / C)'; Factor = 'log((A - B) / C)' }
        @{ Name = 'log([1) A] / B)'; Factor = 'log([1) A] / B)' }
        @{ Name = '(A - B)'; Factor = '(A - B)' }
        @{ Name = 'Real GDP (US$/head)'; Factor = 'Real GDP (US$/head)' }
    ) {
        $pattern = [regex]::Escape($Factor)
        (Get-Fit $Name Z -Model Quadratic).Equation | Should -Match "\d\*$pattern [+-] $number\*$pattern\^2 "
        (Get-Fit X $Name).Equation | Should -Match "\d\*$pattern$"
    }

    It 'has parentheses in a formula, and in a break of the slope' {
        (Get-Fit 'A - B' Z -Formula 'a + b*x').Equation | Should -Match '\*\(A - B\) '
        ($fit = Get-Fit 'A - B' Z -BreakAt 70 -BreakIn Slope).Equation | Should -Match '\d\*break 70\*\(A - B\)$'
        $fit.Terms[-1].Name | Should -Be 'break 70*(A - B)'
    }

    It 'has parentheses under a power in a table for a paper' {
        Get-Fit 'A - B' Z -Model Quadratic | Export-CointegrationReport "$TestDrive/table.tex"
        "$TestDrive/table.tex" | Should -FileContentMatch ([regex]::Escape('(A -{} B)\textasciicircum{}2 &'))
    }

    It 'has parentheses in the lags of an error correction' {
        Get-ErrorCorrection -X $series.X -Y $series.Y -XName 'A - B' -Lag 1 -Seed 1 | Out-String | Should -Match '\(A - B\), lag 1'
    }

    It 'has parentheses in the line of a screened pair' {
        $rows = $series.ForEach({ [pscustomobject]@{ Time = $_.Time; 'A - B' = $_.X; 'C - D' = $_.Y } })
        $rows | Export-Csv "$TestDrive/pairs.csv"
        Find-RelatedPair "$TestDrive/pairs.csv" -Draws 99 -Seed 1 | Export-CointegrationReport "$TestDrive/pair.html"
        "$TestDrive/pair.html" | Should -FileContentMatch '\*\((A - B|C - D)\), by LeastSquares'
    }

    It 'is named in a restriction as <Written>' -ForEach @(
        @{ Control = 'GS10 - TB3MS'; Written = 'GS10 - TB3MS' }
        @{ Control = 'GS10 - TB3MS'; Written = '(GS10 - TB3MS)' }
        @{ Control = 'GS10 - TB3MS'; Written = '[GS10 - TB3MS]' }
        @{ Control = '[GS10] / Pop'; Written = '[GS10] / Pop' }
        @{ Control = '[GS10] / Pop'; Written = '[[GS10] / Pop]' }
        @{ Control = 'max(A, B)'; Written = 'max(A, B)' }
        @{ Control = '-A'; Written = '-A' }
    ) {
        $fit = Get-Fit GS10 $Control
        Assert-Close ($fit.Terms[2].Estimate - 1) ($fit | Test-RelationRestriction "$Written = 1").Difference 1e-9
    }

    It 'is named in a restriction under a power, as it prints' {
        $fit = Get-Fit 'A - B' Z -Model Quadratic
        Assert-Close $fit.Terms[2].Estimate ($fit | Test-RelationRestriction '(A - B)^2 = 0').Difference 1e-9
    }

    It '<Name> is in original units <Original>' -ForEach @(
        @{ Name = 'log(A) - log(B)'; Original = 'log(A) - log(B)' }
        @{ Name = 'log(M2SL / CPIAUCSL)'; Original = 'M2SL / CPIAUCSL' }
        @{ Name = 'log(log(A) - log(B))'; Original = 'log(A) - log(B)' }
        @{ Name = 'log(1) GDP)'; Original = '1) GDP' }
    ) {
        (Get-Row 'log(X)' $Name Z | Get-RelationForecast -Horizon 1 -Draws 39 -OriginalUnits).YName | Should -Be $Original
    }

    It 'comes through CSV, Clixml and a monitor, and stays text in a spreadsheet' {
        $rows = Get-Row 'log(A) - log(B)' '-C + D' '[Real GDP] / Pop'
        $equation = ($fit = $rows | Get-RegressionFit).Equation
        $equation | Should -Match '^-C \+ D = .*\*\(log\(A\) - log\(B\)\) .*\*\(\[Real GDP\] / Pop\)$'
        ($rows | ConvertTo-Csv | ConvertFrom-Csv | Get-RegressionFit).Equation | Should -Be $equation
        $fit | Export-Clixml "$TestDrive/fit.xml"
        (Import-Clixml "$TestDrive/fit.xml" | ConvertTo-CointegrationTable).Equation | Should -Be "'$equation"

        $null = $rows[0..119] | New-RelationMonitor "$TestDrive/state.json" -Draws 39 -Seed 1
        $status = $rows | Watch-Relation "$TestDrive/state.json" -LogPath "$TestDrive/log.csv"
        $status.NewRows | Should -Be 30
        (Import-Csv "$TestDrive/log.csv").Equation | Should -Match "^'-C \+ D = .*\(\[Real GDP\] / Pop\)$"
    }
}
