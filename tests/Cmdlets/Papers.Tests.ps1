BeforeAll {
    . $PSScriptRoot/Common.ps1
    $drawn = @{ Draws = 99; Seed = 4711 }
    $rates = Import-CointegrationData -Sample Rates
    $supported = $rates | Invoke-CointegrationAnalysis @drawn
    $open = Import-CointegrationData -Sample Money | Invoke-CointegrationAnalysis -Seasonal @drawn
    $odd = Get-RegressionFit -X $rates.X -Y $rates.Y -XName '=a&b%c$d_{e}|<f' -YName '[y]' -Name '*--'
    function Get-Table([string] $Extension) { $input | Export-CointegrationReport "$TestDrive/t.$Extension" -Force -PassThru | Get-Content }
    function Get-Cell([string[]] $Lines, [string] $Name, [int] $Below = 0) {
        $row = (0..($Lines.Count - 1)).Where({ $Lines[$_].StartsWith("| $Name |") })[0]
        ($Lines[$row + $Below] -split '\|')[2..9].Trim() | Select-Object -SkipLast 1
    }
}

Describe 'A table for a paper' {
    It 'has a column for each result, with three digits and an interval' {
        $lines = $supported, $open | Get-Table md
        $slope = $supported.Estimates[1]
        Get-Cell $lines TB3MS | Should -Be ('{0:0.00}' -f $slope.Estimate), ''
        (Get-Cell $lines TB3MS 1)[0] | Should -Be ('[{0:0.000}, {1:0.00}]' -f $slope.Lower, $slope.Upper)
        'N', 'From', 'Estimator', 'Seed', 'Seasonal dummies' | ForEach-Object { Get-Cell $lines $_ } |
            Should -Be 729, 55, '1959-01', '1974Q1', 'Low frequency', 'OLS', 4711, 4711, 'no', 'yes'
        Get-Cell $lines 'p: no cointegration' | Should -Be $supported.RelationPValue.ToString('0.000'), $open.RelationPValue.ToString('0.000')
        (Get-Cell $lines Half-life)[0] | Should -Match '^4\.\d months'
    }

    It 'marks estimates without a relation, also those of a plain fit' {
        $lines = $open, ($open | Get-RegressionFit -Model Linear), $supported | Get-Table md
        (Get-Cell $lines constant).ForEach({ $_.EndsWith([char] 0x2020) }) | Should -Be $true, $true, $false
        "$lines" | Should -Match 'may be spurious'
    }

    It 'has a column for each regime of a relation that changed' {
        Get-Cell (New-SlmSeries 90 -D 0 -BreakAt 50 -Seed 1 | Invoke-CointegrationAnalysis @drawn | Get-Table md) N | Should -Be 49, 41
    }

    It 'goes on in another table where the columns would not fit' {
        (@($supported) * 5 | Get-Table tex) -match 'begin\{tabular' | Should -Be '  \begin{tabular}{lccc}', '  \begin{tabular}{lcc}'
    }

    It 'keeps names text in <Extension>' -ForEach @(
        @{ Extension = 'md'; Names = '=a\&b%c\$d\_\{e\}\|\<f', '\*--: \[y\]' }
        @{ Extension = 'tex'; Names = '=a\&b\%c\$d\_\{e\}\textbar{}\textless{}f', '{[}y{]}', '{*}-{}-{}' }
    ) {
        $text = "$($odd | Get-Table $Extension)"
        $Names | ForEach-Object { $text.Contains($_) | Should -BeTrue -Because $_ }
    }

    It 'is a Word document with names as text' {
        $archive = [IO.Compression.ZipFile]::OpenRead(($odd | Export-CointegrationReport "$TestDrive/t.DOCX" -PassThru))
        try { [xml] $document = [IO.StreamReader]::new($archive.GetEntry('word/document.xml').Open()).ReadToEnd() } finally { $archive.Dispose() }
        $document.document.body.tbl.tr.tc.InnerText | Should -Contain '=a&b%c$d_{e}|<f'
    }

    It 'is refused as <_>, before any work' -ForEach 'pdf', 'xlsx', 'PNG', 'doc', 'csv' {
        $extension = $_
        Assert-Refused InvalidArgument { & { throw 'computed' } | Export-CointegrationReport "$TestDrive/t.$extension" } '.docx'
    }

    It 'says what has no column' {
        Assert-Refused UnsupportedInput { $rates | Get-RelationForecast @drawn | Get-Table tex } '.html'
    }
}

Describe 'A table in Markdown' {
    BeforeAll {
        function Get-Table { $input | Export-CointegrationReport "$TestDrive/some.md" -Force; Get-Content "$TestDrive/some.md" -Raw }
        $money = Import-CointegrationData -Sample Money
    }

    It 'keeps a column that is called like a term apart from it' {
        $fit = Get-RegressionFit -X $x -Y $y -XName trend -Trend Linear
        $table = $fit | Get-Table
        $table | Should -Match '(?m)^\| trend \(b1\) \|'
        $table | Should -Match '(?m)^\| trend \|'
        "$(($fit | Test-RelationRestriction 'trend = 1' -Estimator LeastSquares).Notes)" | Should -Match "'trend' is both.*b1"
    }

    It 'does not round a small p-value to one digit' {
        New-SlmSeries 90 -D 0 -Seed 1 | Test-Cointegration -Test Combined -Draws 399 -Seed 1 | Get-Table | Should -Match '\| 0\.0025 \|'
    }

    It "names each test's null hypothesis" {
        $table = ($money | Test-UnitRoot), ($money | Test-UnitRoot -Test Kpss), ($money | Test-SnuSpecification) | Get-Table
        'p: a unit root \(ADF', 'p: stationarity \(KPSS', 'p: the form is right \(SNU', '^\*\*Tests' | ForEach-Object { $table | Should -Match $_ }
    }

    It "gives Johansen's rank, lag and relation" {
        $test = $money | Test-Cointegration -Test Johansen -Draws 99 -Seed 1
        $table = $test | Get-Table
        'Johansen trace', "Rank \| $($test.Rank)", "Lagged differences \| $($test.Lag)", 'p: no cointegration \(Johansen' | ForEach-Object { $table | Should -Match $_ }
        Assert-Close (-$test.Vector[1]) ([regex]::Match($table, 'lry \| ([-\d.]+)').Groups[1].Value) 0.01
    }
}
