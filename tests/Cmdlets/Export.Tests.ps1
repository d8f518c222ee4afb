BeforeAll {
    . $PSScriptRoot/Common.ps1
    $hostile = '</svg><script>alert(1)</script> & "x^{2}" ' + [char] 7
    $series = New-SlmSeries 120 -Seed 1 | ForEach-Object { [pscustomobject]@{ Group = $hostile; '<b>income</b>' = $_.X; Y = $_.Y } }
    $columns = @{ XColumn = '<b>income</b>' }
    $fit = $series | Get-RegressionFit @columns
    $analysis = $series | Invoke-CointegrationAnalysis @columns -Model Linear, Quadratic -Draws 99 -Seed 7
}

Describe 'Export-CointegrationPlot' {
    It 'draws <Shows>' -ForEach @(
        @{ Shows = '<b>income</b>'; Run = { $fit } }
        @{ Shows = 'Residual'; Kind = @{ Kind = 'Residuals' }; Run = { $fit } }
        @{ Shows = 'Quadratic'; Run = { $analysis } }
        @{ Shows = '95% pointwise band'; Run = { $series | Get-KernelRegression @columns } }
        @{ Shows = 'Leave-one-out error'; Run = { $series | Get-LcvBandwidth @columns } }
        @{ Shows = 'Least volatility: *'; Run = { $series | Invoke-Subsampling @columns } }
        @{ Shows = 'Least volatility: 20'; Run = { $series | Invoke-Subsampling @columns | Select-BlockSize -Minimum 20 -Maximum 20 } }
        @{ Shows = 'Observed (p *'; Run = { $series | Test-MhmSpecification @columns } }
        @{ Shows = 'd 0.4'; Run = { Invoke-MonteCarlo -Length 50 -D 0.1, 0.4 -Replications 30 -PerReplication } }
        @{ Shows = 'Uniform'; Kind = @{ Kind = 'PValues' }; Run = { Invoke-MonteCarlo -Length 50 -Replications 30 -PerReplication } }
        @{ Shows = 'Power (model false)'; Run = { Invoke-MonteCarlo -Length 50 -Departure None, Square -Replications 30 } }
    ) {
        $options = $Kind ?? @{}
        $svg = [xml] (& $Run | Export-CointegrationPlot (Join-Path $TestDrive 'plot.svg') @options -Force -PassThru | Get-Content -Raw)
        $svg.GetElementsByTagName('text').InnerText -like $Shows | Should -Not -BeNullOrEmpty
        $svg.GetElementsByTagName('script').Count | Should -Be 0
        $svg.OuterXml | Should -Not -MatchExactly 'NaN|Infinity'
    }

    It 'thins a long series' {
        (New-SlmSeries 100000 -Seed 1 | Get-RegressionFit | Export-CointegrationPlot (Join-Path $TestDrive 'long.svg') -PassThru).Length | Should -BeLessThan 500KB
    }

    # Memory stands in for time: every saved point refers to the whole curve, which must not be copied for each.
    It 'takes memory in proportion to the number of saved kernel points' {
        $few, $many = foreach ($count in 500, 2000) {
            New-SlmSeries $count -Seed 1 | Get-KernelRegression -Bandwidth 1 | Export-Clixml ($file = Join-Path $TestDrive 'points.xml')
            $saved = Import-Clixml $file
            $before = [GC]::GetAllocatedBytesForCurrentThread()
            $null = $saved | Export-CointegrationPlot (Join-Path $TestDrive 'points.svg') -Force
            [GC]::GetAllocatedBytesForCurrentThread() - $before
        }
        $many / $few | Should -BeLessThan 6
    }

    It 'says what it can draw' {
        Assert-Refused UnsupportedInput { $fit | Export-CointegrationPlot (Join-Path $TestDrive 'no.svg') -Kind Rates } 'Fit, Residuals'
        Assert-Refused UnsupportedInput { $analysis, $analysis | Export-CointegrationPlot (Join-Path $TestDrive 'no.svg') } 'several'
    }
}

Describe 'Export-CointegrationReport' {
    BeforeAll { $html = $analysis, $analysis | Export-CointegrationReport (Join-Path $TestDrive 'report.html') -Title $hostile -PassThru | Get-Content -Raw }

    It "keeps users' text as text" {
        $html | Should -Not -Match '<script|<b>|\a'
        $html | Should -Match '<h1>&lt;/svg&gt;&lt;script&gt;'
    }

    It 'fetches nothing, and has no id twice' {
        $html | Should -Not -Match 'src=|href="[^#]|@import'
        [regex]::Matches($html, ' id="([^"]+)"').Value | Group-Object | Where-Object Count -GT 1 | Should -BeNullOrEmpty
    }

    It 'opens with the verdict and the summary table' {
        $html | Should -Match '(?s)</h1>\s*<p class="verdict">Across 2 series.*?<table>.*?<section.*?<svg'
    }

    It 'gives a command that repeats the run' {
        $command = [Net.WebUtility]::HtmlDecode([regex]::Match($html, '<pre>(.*)</pre>').Groups[1].Value)
        $again = & ([scriptblock]::Create("`$series | $command @columns"))
        $again.Models.Form.PValue | Should -Be $analysis.Models.Form.PValue
    }

    It 'keeps every digit of a long seed in that command' {
        $series | Invoke-CointegrationAnalysis @columns -Draws 99 -Seed 9007199254740993 |
            Export-CointegrationReport (Join-Path $TestDrive 'seed.html') -PassThru | Get-Content -Raw | Should -Match '-Seed 9007199254740993</pre>'
    }

    It 'reports single tests with their settings' {
        $series | Test-SnuSpecification @columns -BlockSize 31 | Export-CointegrationReport (Join-Path $TestDrive 'test.html') -PassThru | Get-Content -Raw |
            Should -Match '<dt>BlockSize</dt><dd>31</dd>'
    }
}

Describe '<_>' -ForEach 'Export-CointegrationPlot', 'Export-CointegrationReport' {
    BeforeEach {
        $command = $_
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))
        $path = Join-Path $folder 'out [1].txt'
    }

    It 'writes nothing with -WhatIf' {
        $analysis | & $command $path -WhatIf
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }

    It 'replaces a file only with -Force, and only with a finished one' {
        Set-Content -LiteralPath $path 'precious'
        Assert-Refused FileExists { $analysis | & $command $path } '-Force'
        Assert-Refused UnsupportedInput { 'text' | & $command $path -Force }
        Get-Content -LiteralPath $path | Should -Be 'precious'
        $analysis | & $command $path -Force
        Get-Content -LiteralPath $path -Raw | Should -Match '<svg'
        (Get-ChildItem $folder -Force).Name | Should -Be 'out [1].txt'
    }
}
